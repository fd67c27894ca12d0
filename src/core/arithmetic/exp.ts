// ln 2 in two parts. The first has so few bits that its product with any exponent is exact.
const LN2_HEAD = 726_817 / 1_048_576;
const LN2_TAIL = 4.749325039031672e-7;
const MIN_EXPONENT = -1074;
const GREATEST_EXPONENT = 1023;
const TERMS = 13;

const powersOfTwo = new Float64Array(GREATEST_EXPONENT - MIN_EXPONENT + 1);
powersOfTwo[0] = Number.MIN_VALUE;
for (let i = 1; i < powersOfTwo.length; i++) powersOfTwo[i] = 2 * powersOfTwo[i - 1];

const inverseFactorials = new Float64Array(TERMS + 1).fill(1);
for (let i = 1; i <= TERMS; i++) inverseFactorials[i] = inverseFactorials[i - 1] / i;

/**
 * e^x, to about fifteen digits. Math.exp may round differently in each JavaScript engine, which
 * would change a seeded graph; this uses only operations whose results IEEE 754 fixes.
 */
export function exp(x: number): number {
  const exponent = Math.floor(x / Math.LN2 + 0.5);
  if (exponent < MIN_EXPONENT) return 0;
  if (exponent > GREATEST_EXPONENT + 1) return Infinity;
  const rest = x - exponent * LN2_HEAD - exponent * LN2_TAIL;
  let series = inverseFactorials[TERMS];
  for (let i = TERMS - 1; i >= 0; i--) series = series * rest + inverseFactorials[i];
  if (exponent > GREATEST_EXPONENT) return 2 * series * powersOfTwo[powersOfTwo.length - 1];
  return series * powersOfTwo[exponent - MIN_EXPONENT];
}
