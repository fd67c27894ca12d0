// Loads the files of the bundled command with the bytecode that the build left beside them.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

const loaded = new Map<string, object>();

/** Bytecode suits only the Node that made it. Any other finds none, and compiles the source. */
export const bytecodePath = (path: string): string =>
  `${path}.${process.version}-${process.platform}-${process.arch}.bin`;

export function compileScript(path: string): Script {
  const bytecode = bytecodePath(path);
  return new Script(`(function (exports, require, __filename) {${readFileSync(path, 'utf8')}\n})`, {
    filename: path,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
}

function requireFromScript(name: string): unknown {
  if (name.startsWith('./')) return loadScript(name.slice(2));
  // Commander asks for this at once, though only for subcommands that are other programs. It takes 5 ms to load.
  if (name === 'node:child_process') return new Proxy({}, { get: (_, key) => require(name)[key] });
  return require(name);
}

/** The exports of a file of the bundle, which runs the first time that it is asked for. */
export function loadScript(name: string): object {
  const known = loaded.get(name);
  if (known) return known;
  const path = `${__dirname}/${name}`;
  const exported = {};
  loaded.set(name, exported);
  compileScript(path).runInThisContext()(exported, requireFromScript, path);
  return exported;
}
