import { finiteField } from '../arithmetic/galoisField.ts';
import { type Code, comment, constants, joined } from './code.ts';

const PRIME_FIELD: Code = { gap: 'field := [0 .. q - 1] * One(GF(q));;', python: 'field = range(q)' };

const EXTENSION: Code = {
  gap: `polynomial := {digits, x} -> Sum([0 .. e - 1], k -> QuoInt(digits, r^k) * x^k);;
root := First(Elements(GF(q)), x -> x^e = polynomial(tail, x));;
field := List([0 .. q - 1], digits -> polynomial(digits, root));;`,
  python: `sums = [[sum((x // r**k + y // r**k) % r * r**k for k in range(e)) for y in range(q)]
        for x in range(q)]
powers = [1]
while len(powers) < q - 1:
    overflow, power = divmod(powers[-1] * r, q)
    for _ in range(overflow):
        power = sums[power][tail]
    powers.append(power)
log = {power: k for k, power in enumerate(powers)}

class F(int):
    def __add__(x, y): return field[sums[x][y]]
    def __mul__(x, y): return field[x and y and powers[(log[x] + log[y]) % (q - 1)]]
    def __rmul__(x, count): return x * field[count % r]
    def __sub__(x, y): return x + -1 * y
    def inverse(x): return field[powers[-log[x]]]

field = [F(x) for x in range(q)]`,
};

/** Defines q, and `field`: GF(q) in our numbering. Python's integers stand for a prime field, and need `% q`. */
export function fieldCode(q: number): Code & { readonly modulo: string } {
  const { characteristic: r, exp } = finiteField(q);
  if (r === q) return { ...joined([constants({ q }), PRIME_FIELD], '\n'), modulo: ' % q' };
  const e = Math.round(Math.log(q) / Math.log(r));
  const about = comment(
    'GF(q), with q = r^e. An element is a polynomial in X, and goes by the number whose digits in base r are its coefficients. X^e is the element tail.',
  );
  return { ...joined([about, constants({ q, r, e, tail: exp(e) }), EXTENSION], '\n'), modulo: '' };
}
