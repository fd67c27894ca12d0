// The noise below which sum-product succeeds on an infinite tree, by density evolution (Richardson and Urbanke).
//
// A message's density is symmetric, so the sizes |L| of its log-likelihood ratios describe it. They are kept on
// a grid. A size between two points is shared between them so that its entropy stays the same or, if it is
// large, its Bhattacharyya parameter, on which the stability condition rests. Erasures need only 0 and ∞.
import { entropy } from './capacity.ts';
import type { Ensemble, NodeKind } from './ensemble.ts';
import { normalDensity } from './normal.ts';

type Density = Float64Array;

/** Tuned, with `LARGE`, on the published thresholds of regular codes and of AR4JA. */
const AWGN_SIZES = [...Array.from({ length: 19 }, (_, i) => 0.33 * i + 0.022 * i * i), Infinity];
const LARGE = 7;
/** Decoding has succeeded when the bits' mean Bhattacharyya parameter is this small. */
const DECODED = 1e-7;
const MAX_ITERATIONS = 20_000;

const bhattacharyya = (size: number): number => 1 / Math.cosh(size / 2);
const flipChance = (size: number): number => 1 / (1 + Math.exp(size));
const entropyAt = (size: number): number => entropy(flipChance(size));

/** The point at or below a size, and the share that goes to the next. */
function placeOf(sizes: readonly number[], size: number): [point: number, share: number] {
  const point = Math.min(
    sizes.findLastIndex((own) => own <= size),
    sizes.length - 2,
  );
  const kept = sizes[point + 1] < LARGE ? entropyAt : bhattacharyya;
  const [below, above] = [kept(sizes[point]), kept(sizes[point + 1])];
  return [point, (below - kept(size)) / (below - above)];
}

type Outcomes = (a: number, b: number) => (readonly [size: number, chance: number])[];

const atVariable: Outcomes = (a, b) => {
  if (a + b === Infinity) return [[Infinity, 1]];
  const differ = flipChance(a) + flipChance(b) - 2 * flipChance(a) * flipChance(b);
  return [
    [a + b, 1 - differ],
    [Math.abs(a - b), differ],
  ];
};

const atCheck: Outcomes = (a, b) => [[2 * Math.atanh(Math.tanh(a / 2) * Math.tanh(b / 2)), 1]];

/** undefined stands for no message at all. */
type Combine = (one: Density | undefined, other: Density | undefined) => Density | undefined;

/** The density of what a node makes of two independent messages. */
function combiner(sizes: readonly number[], outcomes: Outcomes): Combine {
  const count = sizes.length;
  // For each point of the result, the pairs of points that lead to it, with their chances.
  const terms = sizes.map(() => new Map<number, number>());
  for (let i = 0, pair = 0; i < count; i++) {
    for (let j = 0; j <= i; j++, pair++) {
      for (const [size, chance] of outcomes(sizes[i], sizes[j])) {
        const [point, share] = placeOf(sizes, size);
        for (const [step, part] of [1 - share, share].entries()) {
          const own = terms[point + step];
          if (part > 0) own.set(pair, (own.get(pair) ?? 0) + (chance * part) / (i === j ? 2 : 1));
        }
      }
    }
  }
  const counts = Int32Array.from(terms, (own) => own.size);
  const pairs = Int32Array.from(terms.flatMap((own) => [...own.keys()]));
  const chances = Float64Array.from(terms.flatMap((own) => [...own.values()]));
  const products = new Float64Array((count * (count + 1)) / 2);
  return (one, other) => {
    if (!one || !other) return one ?? other;
    for (let i = 0, pair = 0; i < count; i++)
      for (let j = 0; j <= i; j++) products[pair++] = one[i] * other[j] + one[j] * other[i];
    const result = new Float64Array(count);
    for (let point = 0, term = 0; point < count; point++) {
      let sum = 0;
      for (const end = term + counts[point]; term < end; term++) sum += chances[term] * products[pairs[term]];
      result[point] = sum;
    }
    return result;
  };
}

function power(combine: Combine, density: Density | undefined, times: number): Density | undefined {
  if (times <= 1) return times === 1 ? density : undefined;
  const half = power(combine, density, times >> 1);
  return combine(combine(half, half), times % 2 === 1 ? density : undefined);
}

type Messages = ReadonlyMap<number, Density>;

/** What one side sends along each type of edge, given what it hears. A node also has its `own` message. */
function sent(
  kinds: readonly NodeKind[],
  heard: Messages,
  combine: Combine,
  own: (kind: NodeKind) => Density,
) {
  const messages = new Map<number, Density>();
  const totals = kinds.map((kind) => {
    const others = kind.edges.map(([type, times]) => power(combine, heard.get(type), times - 1));
    const all = kind.edges.map(([type], i) => combine(others[i], heard.get(type)));
    const prefixes = [own(kind)];
    for (const [i, density] of all.entries()) prefixes.push(combine(prefixes[i], density) as Density);
    let suffix: Density | undefined;
    for (let i = all.length - 1; i >= 0; i--) {
      const [type, times] = kind.edges[i];
      const message = combine(combine(prefixes[i], others[i]), suffix) as Density;
      const mixture = messages.get(type) ?? new Float64Array(message.length);
      for (let at = 0; at < message.length; at++) mixture[at] += kind.count * times * message[at];
      messages.set(type, mixture);
      if (i > 0) suffix = combine(suffix, all[i]);
    }
    return prefixes[all.length];
  });
  for (const mixture of messages.values()) {
    const mass = mixture.reduce((a, b) => a + b);
    for (let at = 0; at < mixture.length; at++) mixture[at] /= mass;
  }
  return { messages, totals };
}

/** Whether the error can tend to 0. A bit of degree 1 always sends noise, which its check passes on to the others. */
function canVanish({ variables, checks }: Ensemble): boolean {
  // The types of edge that carry noise for ever, from the bits and to them.
  const [told, answered] = [new Set<number>(), new Set<number>()];
  const others = ({ edges }: NodeKind, type: number): number[] =>
    edges.flatMap(([other, times]) => (other === type && times === 1 ? [] : other));
  for (let known = -1; known < told.size; ) {
    known = told.size;
    for (const kind of variables)
      for (const [type] of kind.edges) if (others(kind, type).every((t) => answered.has(t))) told.add(type);
    for (const kind of checks)
      for (const [type] of kind.edges) if (others(kind, type).some((t) => told.has(t))) answered.add(type);
  }
  return variables.every(({ edges }) => edges.some(([type]) => !answered.has(type)));
}

interface Family {
  readonly sizes: readonly number[];
  /** The levels of noise between which a threshold is sought, and how closely. */
  readonly range: readonly [least: number, most: number];
  readonly precision: number;
  received(noise: number): Density;
}

/** By bisection. A level that is too noisy leaves its messages to the next, which can only improve on them. */
function threshold(ensemble: Ensemble, family: Family): number | undefined {
  const { variables, checks } = ensemble;
  const { sizes, range, precision } = family;
  const [multiply, addModulo2] = [combiner(sizes, atVariable), combiner(sizes, atCheck)];
  const [erased, certain] = [0, Infinity].map((at) => Float64Array.from(sizes, (size) => +(size === at)));
  const parameters = sizes.map(bhattacharyya);
  const bits = variables.reduce((sum, { count }) => sum + count, 0);
  let stuck: Messages = new Map();
  let leftWhenStuck = 1;

  function decodes(noise: number): boolean {
    const received = family.received(noise);
    let answers = stuck;
    let before = Infinity;
    for (let done = 0; done < MAX_ITERATIONS; done++) {
      const told = sent(variables, answers, multiply, (kind) => (kind.isPunctured ? erased : received));
      let left = 0;
      for (const [i, total] of told.totals.entries())
        left += (variables[i].count / bits) * total.reduce((sum, mass, at) => sum + mass * parameters[at], 0);
      if (left < DECODED) return true;
      if (left > before * (1 - precision / 2)) break;
      before = left;
      answers = sent(checks, told.messages, addModulo2, () => certain).messages;
    }
    [stuck, leftWhenStuck] = [answers, before];
    return false;
  }

  let [low, high] = range;
  while (high > low * (1 + 2 * precision)) {
    // A failure costs less than a success, since its work is kept.
    const middle = low ** 0.4 * high ** 0.6;
    if (decodes(middle)) low = middle;
    else high = middle;
  }
  // An error that never vanishes has a threshold only where it jumps, as with the one bit of degree 1 in a DVB code.
  const onlyDwindles = leftWhenStuck < 10 * DECODED && !canVanish(ensemble);
  return low > range[0] && !onlyDwindles ? (low + high) / 2 : undefined;
}

/** The chance of an erasure. undefined where decoding fails at any noise. */
export const erasureThreshold = (ensemble: Ensemble): number | undefined =>
  threshold(ensemble, {
    sizes: [0, Infinity],
    range: [1e-3, 1],
    precision: 5e-5,
    received: (chance) => Float64Array.of(chance, 1 - chance),
  });

/** The deviation σ of Gaussian noise on BPSK's ±1. */
export const awgnThreshold = (ensemble: Ensemble): number | undefined =>
  threshold(ensemble, {
    sizes: AWGN_SIZES,
    range: [0.25, 8],
    precision: 4e-4,
    received(sigma) {
      const density = new Float64Array(AWGN_SIZES.length);
      const step = 1 / 64;
      for (let z = -8; z <= 8; z += step) {
        const [point, share] = placeOf(AWGN_SIZES, Math.abs((2 * (1 + sigma * z)) / sigma ** 2));
        density[point] += step * normalDensity(z) * (1 - share);
        density[point + 1] += step * normalDensity(z) * share;
      }
      return density;
    },
  });
