// Stops at once under a Node that the build tools refuse, whose own failures do not name the cause.
// It runs before anything is installed, so it reads the two forms of range in `engines` itself.
import { readFileSync } from 'node:fs';

const range = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).engines.node;
const [major, minor] = process.versions.node.split('.').map(Number);

function allows(part) {
  const [least, leastMinor] = part.match(/\d+/g).map(Number);
  return major === least ? minor >= leastMinor : major > least && part.includes('>=');
}

if (!range.split('||').some(allows)) {
  console.error(`Girth Explorer cannot be built with Node ${process.versions.node}. Install Node ${range}.`);
  process.exit(1);
}
