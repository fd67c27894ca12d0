import { expect } from 'vitest';

/** A kernel, and its TypeScript twin. */
export const ENGINES = ['WebAssembly', 'TypeScript'];

/** Runs `body` on one engine, and fails if a kernel that should have started did not, or the reverse. */
export function onEngine(engine, body) {
  const { Instance } = WebAssembly;
  let kernelsStarted = 0;
  WebAssembly.Instance = function startKernel(module, imports) {
    if (engine === 'TypeScript') throw new WebAssembly.LinkError('WebAssembly is turned off');
    const instance = new Instance(module, imports);
    kernelsStarted++;
    return instance;
  };
  try {
    const result = body();
    expect(kernelsStarted > 0 ? 'WebAssembly' : 'TypeScript', 'the engine that ran').toBe(engine);
    return result;
  } finally {
    WebAssembly.Instance = Instance;
  }
}
