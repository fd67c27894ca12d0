const VECTOR_BYTES = 16;

/** Hands out the addresses of a kernel's arrays, each at the start of a SIMD word. */
export class MemoryPlan {
  /** The memory that they need so far. */
  bytes = 0;

  take(bytes: number): number {
    const start = VECTOR_BYTES * Math.ceil(this.bytes / VECTOR_BYTES);
    this.bytes = start + bytes;
    return start;
  }
}
const PAGE_BYTES = 65_536;
const compiled = new Map<string, WebAssembly.Module | null>();

export interface Kernel<Exports> {
  readonly exports: Exports;
  /** Zeroed at the start. Kernels keep no static data, so the caller lays all of it out. */
  readonly buffer: ArrayBuffer;
}

function compile(base64: string): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  } catch {
    return null;
  }
}

/**
 * Starts a compiled kernel on `bytes` of fresh memory. Gives null where WebAssembly, its SIMD or
 * that much memory is not to be had: the caller then runs its TypeScript twin.
 */
export function instantiate<Exports>(base64: string, bytes: number): Kernel<Exports> | null {
  if (typeof WebAssembly === 'undefined') return null;
  if (!compiled.has(base64)) compiled.set(base64, compile(base64));
  const module = compiled.get(base64);
  if (!module) return null;
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES) + 1;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const instance = new WebAssembly.Instance(module, { env: { memory } });
    return { exports: instance.exports as Exports, buffer: memory.buffer };
  } catch {
    return null;
  }
}
