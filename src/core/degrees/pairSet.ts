/** A set of unordered pairs of vertices, one bit each. */
export class PairSet {
  /** 16 MB of bits. */
  static readonly MAX_VERTICES = 16_384;
  private readonly bits: Int32Array;

  constructor(vertices: number) {
    this.bits = new Int32Array((place(vertices, 0) >> 5) + 1);
  }

  has(u: number, v: number): boolean {
    const bit = place(u, v);
    return (this.bits[bit >> 5] & (1 << bit)) !== 0;
  }

  toggle(u: number, v: number): void {
    const bit = place(u, v);
    this.bits[bit >> 5] ^= 1 << bit;
  }
}

function place(u: number, v: number): number {
  return u > v ? ((u * (u - 1)) >> 1) + v : ((v * (v - 1)) >> 1) + u;
}
