// The inner loop of src/core/networks/cholesky.ts, which has its twin and says what it does. Places count doubles.

// @ts-ignore: decorator
@inline function subtract(at: usize, first: v128, second: v128): void {
  const sums = f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3));
  v128.store(at, f64x2.sub(v128.load(at), sums));
}

export function subtractProducts(panel: usize, width: usize, pair: usize, pairWidth: usize, column: usize): void {
  const a = panel << 3;
  const b = a + (width << 3);
  const c = b + (width << 3);
  const d = c + (width << 3);
  const first = pair << 3;
  const second = first + (pairWidth << 3);
  const end = column << 3;
  let a0 = f64x2.splat(0);
  let a1 = a0, b0 = a0, b1 = a0, c0 = a0, c1 = a0, d0 = a0, d1 = a0;
  for (let k: usize = 0; k < end; k += 16) {
    const x = v128.load(first + k);
    const y = v128.load(second + k);
    let own = v128.load(a + k);
    a0 = f64x2.add(a0, f64x2.mul(own, x));
    a1 = f64x2.add(a1, f64x2.mul(own, y));
    own = v128.load(b + k);
    b0 = f64x2.add(b0, f64x2.mul(own, x));
    b1 = f64x2.add(b1, f64x2.mul(own, y));
    own = v128.load(c + k);
    c0 = f64x2.add(c0, f64x2.mul(own, x));
    c1 = f64x2.add(c1, f64x2.mul(own, y));
    own = v128.load(d + k);
    d0 = f64x2.add(d0, f64x2.mul(own, x));
    d1 = f64x2.add(d1, f64x2.mul(own, y));
  }
  subtract(a + end, a0, a1);
  subtract(b + end, b0, b1);
  subtract(c + end, c0, c1);
  subtract(d + end, d0, d1);
}
