// Bundles the command as CommonJS, a file for each part that loads on demand, and compiles each to bytecode.
// Loading it as ES modules would take longer than most requests do, and the bytecode saves 20 to 35 ms more.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'rolldown';

const FOLDER = resolve('dist/lib/src/cli');

async function bundle(entry) {
  const { output } = await build({
    input: `src/cli/${entry}.ts`,
    platform: 'node',
    checks: { ineffectiveDynamicImport: false, bundlerTimings: false },
    output: {
      dir: FOLDER,
      format: 'cjs',
      strict: true,
      // What every request loads is one file.
      codeSplitting: entry === 'program' ? { groups: [{ name: 'common', tags: ['$initial'] }] } : undefined,
      dynamicImportInCjs: false,
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  return output.map(({ fileName }) => `${FOLDER}/${fileName}`);
}

rmSync(FOLDER, { recursive: true, force: true });
const [paths] = await Promise.all(['program', 'main', 'scripts'].map(bundle));
writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');

const { bytecodePath, compileScript } = createRequire(import.meta.url)(`${FOLDER}/scripts.js`);
// V8 would compile a function only at its first call. Bytecode must be saved under the flags that will read it.
setFlagsFromString('--no-lazy');
const scripts = paths.map(compileScript);
setFlagsFromString('--lazy');
for (const [index, path] of paths.entries()) {
  writeFileSync(bytecodePath(path), scripts[index].createCachedData());
}
