// Makes a fresh clone ready: installs the locked dependencies when any is missing or stale.
import './check-node.mjs';
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = readJson('package-lock.json');
const isStale = (name) =>
  readJson(`node_modules/${name}/package.json`).version !== packages[`node_modules/${name}`].version;

if (Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).some(isStale)) {
  console.log('Installing the dependencies…');
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
await import('./build-kernels.mjs');
