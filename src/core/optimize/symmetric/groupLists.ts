// The groups that can be listed and ranked by formula, with none of them built.
import { characteristic, finiteField } from '../../arithmetic/galoisField.ts';
import { divisorsOf, gcd } from '../../arithmetic/integers.ts';
import type { Group } from '../../groups/group.ts';
import { cyclic, metacyclic, twistPowers } from '../../groups/metacyclic.ts';

export interface Listed {
  readonly group: Group;
  /** The chance that two random elements commute. */
  readonly chance: number;
}

/**
 * That chance in Z_m ⋉ N for an abelian N, on which the generator z of Z_m acts with some period. (a, c) and (a′, c′)
 * commute as often as z^k fixes an element of N, for k = gcd(a, a′, period).
 */
function commuting(period: number, fixedShare: (k: number) => number): number {
  const chanceOfGcd = new Map<number, number>();
  let sum = 0;
  for (const k of divisorsOf(period).reverse()) {
    let chance = 1 / k ** 2;
    for (const [multiple, taken] of chanceOfGcd) if (multiple % k === 0) chance -= taken;
    chanceOfGcd.set(k, chance);
    sum += chance * fixedShare(k);
  }
  return sum;
}

/** The share of Z_l that r^k fixes, given the powers of r. */
const fixedInRing = (l: number, powers: readonly number[], k: number): number =>
  gcd(powers[k % powers.length] - 1, l) / l;

/** Whether m has a prime factor that divides neither. That part of Z_m could as well be part of Z_l. */
function hasIdleFactor(m: number, l: number, period: number): boolean {
  let rest = m;
  for (let shared = gcd(rest, l * period); shared > 1; shared = gcd(rest, shared)) rest /= shared;
  return rest > 1;
}

/** Z_m ⋉ Z_l. */
function metacyclicGroups(m: number, l: number): Listed[] {
  const twisted = twistPowers(m, l)
    .filter((powers) => !hasIdleFactor(m, l, powers.length))
    .map((powers) => ({
      group: metacyclic(m, l, powers[1]),
      chance: commuting(powers.length, (k) => fixedInRing(l, powers, k)),
    }));
  return l % m === 0 ? [{ group: metacyclic(m, l, 1), chance: 1 }, ...twisted] : twisted;
}

/** Z_m ⋉ (GF(s) × Z_l), where z multiplies GF(s) by an element that lies in no smaller field. */
function scaled(m: number, s: number, l: number): Listed[] {
  const p = characteristic(s) ?? s;
  const basis: number[] = [];
  for (let power = s / p; power >= 1; power /= p) basis.push(power);
  const turns = divisorsOf(gcd(m, s - 1)).filter((turn) =>
    basis.every((t) => t === 1 || (t - 1) % turn !== 0),
  );
  if (p === s || turns.length === 0) return [];
  const field = finiteField(s);
  const normal = [...basis.map(() => p), ...(l > 1 ? [l] : [])].map((size) => `C${size}`).join('x');
  return turns.flatMap((turn) =>
    [[1], ...twistPowers(m, l)].flatMap((powers) => {
      const period = (turn * powers.length) / gcd(turn, powers.length);
      if (hasIdleFactor(m, s * l, period)) return [];
      const images = basis.map((x) => field.times(x, field.exp((s - 1) / turn)));
      if (l > 1) images.unshift(s * (powers[1] ?? 1));
      return {
        group: { name: `${normal}:${m}.${images.join('.')}`, order: m * s * l },
        chance: commuting(period, (k) => fixedInRing(l, powers, k) / (k % turn === 0 ? 1 : s)),
      };
    }),
  );
}

/** The groups of both kinds that have an order, by the chance that two elements commute, the least first. */
export function groupsOfOrder(order: number): Listed[] {
  const groups: Listed[] = [{ group: cyclic(order), chance: 1 }];
  const divisors = divisorsOf(order).slice(1, -1);
  const fields = divisors.filter((s) => (characteristic(s) ?? s) < s);
  for (const m of divisors) {
    groups.push(...metacyclicGroups(m, order / m));
    for (const s of fields) if (order % (m * s) === 0) groups.push(...scaled(m, s, order / (m * s)));
  }
  return groups.sort((x, y) => x.chance - y.chance);
}
