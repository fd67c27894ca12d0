// Compiles each AssemblyScript file in kernels/ to src/core/wasm/<name>.generated.ts.
// The bytes are inlined so that the library loads them alike in Node, workers and bundlers.
import './check-node.mjs';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';

const FLAGS = '-O3 --noAssert --runtime stub --enable simd --importMemory --use abort='.split(' ');
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function compile(source) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([source, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

mkdirSync('src/core/wasm', { recursive: true });
for (const file of readdirSync('kernels').filter((name) => name.endsWith('.ts'))) {
  const source = `kernels/${file}`;
  const target = `src/core/wasm/${file.replace(/\.ts$/, '.generated.ts')}`;
  if (changedAt(target) > changedAt(source)) continue;
  writeFileSync(
    target,
    `// Compiled from ${source}.\nexport const kernel: string = '${await compile(source)}';\n`,
  );
}
