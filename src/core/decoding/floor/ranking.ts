// How near each set is to making the decoder fail, by error impulses (Cole, Wilson, Hall and Giallorenzi).
import type { OnProgress } from '../../progress.ts';
import { sigmaOf } from '../channel.ts';
import type { Code } from '../code.ts';
import type { Settings } from '../settings.ts';
import { Simulator } from '../simulator.ts';
import { type Bits, type Candidates, orbitKey } from './candidates.ts';

export interface Ranked {
  readonly bits: Bits;
  /** Those of its bits that are not punctured. */
  readonly sent: Bits;
  /** The least ε at which decoding fails with 1 − ε received at those bits. */
  readonly impulse: number;
}

/** What is received at all the other bits. Being less than 1, it stands in for their noise. */
const BACKGROUND = 0.75;
const [MIN_IMPULSE, MAX_IMPULSE] = [0.7, 3.5];
const HALVINGS = 4;
const MAX_ITERATIONS = 20;
/** A set whose squared distance passes the least by this many variances matters too little to keep. */
const MARGIN = 32;
const [FIRST_GROUP, LARGEST_GROUP] = [4, 32];
/** A decoder that ends with more wrong bits is lost, not trapped. */
const LARGEST_TRAP = 48;
/** In edges times iterations. A long code gets enough iterations to try its best classes. */
const WORK = 3e8;
const MIN_ITERATIONS = 20_000;

/** The squared distance from the word that was sent to the set's failure. */
export const distanceOf = ({ sent, impulse }: Ranked): number => sent.length * impulse ** 2;

/** Decoding succeeds at the impulse `low`. Once there is a `stuck`, it fails at `high` and ends on those bits. */
interface Bracket extends Omit<Ranked, 'impulse'> {
  low: number;
  high: number;
  stuck?: Bits;
}

/** The sets that matter at this Eb/N0, the nearest first. */
export function rank(
  code: Code,
  settings: Settings,
  level: number,
  { z, classes }: Candidates,
  onProgress?: OnProgress,
): Ranked[] {
  const iterations = Math.min(settings.iterations, MAX_ITERATIONS);
  const simulator = new Simulator(code, { ...settings, iterations });
  const variance = sigmaOf(level, code.rate) ** 2;
  const punctured = new Set(code.graph.punctured);
  const seen = new Set<number>();
  const ranked: Ranked[] = [];
  let nearest = Infinity;
  const budget = Math.max(WORK / code.graph.edges, MIN_ITERATIONS);
  let left = budget;

  const unseen = (sets: readonly Bits[]): Omit<Ranked, 'impulse'>[] =>
    sets.flatMap((bits) => {
      const sent = bits.filter((bit) => !punctured.has(bit));
      return sent.length > 0 && seen.size < seen.add(orbitKey(bits, z)).size ? { bits, sent } : [];
    });

  function probe(brackets: readonly Bracket[], impulseOf: (bracket: Bracket) => number): void {
    const frames = brackets.map((own) => ({ bits: own.sent, llr: (2 * (1 - impulseOf(own))) / variance }));
    const { stuck, iterations } = simulator.impulses((2 * BACKGROUND) / variance, frames);
    left -= iterations;
    onProgress?.({ stage: 'Ranking trapping sets', fraction: Math.min(1, 1 - left / budget) });
    for (const [i, own] of brackets.entries()) {
      own[stuck[i] ? 'high' : 'low'] = impulseOf(own);
      own.stuck = stuck[i] ?? own.stuck;
    }
  }

  /** Gives those that matter. The sets that the decoder ended on are ranked too, as no search may list them. */
  function bisect(sets: readonly Bits[]): Ranked[] {
    const brackets = unseen(sets)
      .map((set): Bracket => {
        const high = Math.min(MAX_IMPULSE, Math.sqrt((nearest + MARGIN * variance) / set.sent.length));
        return { ...set, low: MIN_IMPULSE, high };
      })
      .filter(({ low, high }) => low < high);
    probe(brackets, ({ high }) => high);
    const failing = brackets.filter(({ stuck }) => stuck);
    for (let round = 0; round < HALVINGS; round++) probe(failing, ({ low, high }) => (low + high) / 2);
    const found = failing.map(({ bits, sent, low, high }) => ({ bits, sent, impulse: (low + high) / 2 }));
    ranked.push(...found);
    nearest = Math.min(nearest, ...found.map(distanceOf));
    if (found.length > 0 && left > 0)
      bisect(failing.map(({ stuck = [] }) => stuck).filter(({ length }) => length <= LARGEST_TRAP));
    return found;
  }

  // The next group comes from the class whose last did best. An untried class is taken to fail as a codeword
  // does, at an impulse below 1, and a class that has had many turns leaves room for the others.
  const queues = classes.map((sets) => ({ sets, done: 0, score: sets[0].length / 2, found: [] as Ranked[] }));
  while (left > 0) {
    const next = queues.reduce((one, other) => (other.score < one.score ? other : one));
    if (next.score === Infinity) break;
    const size = Math.min(Math.max(next.done, FIRST_GROUP), LARGEST_GROUP);
    const found = bisect(next.sets.slice(next.done, next.done + size));
    next.found.push(...found);
    next.done += size;
    const least = Math.min(nearest + MARGIN * variance, ...found.map(distanceOf));
    next.score = next.done < next.sets.length ? least + 4 * variance * Math.log(next.done) : Infinity;
  }
  // Sets that were not reached get the median impulse of their class.
  for (const { sets, done, found } of queues) {
    const impulse = found.map((set) => set.impulse).sort((a, b) => a - b)[done >> 1];
    if (impulse) for (const set of unseen(sets.slice(done))) ranked.push({ ...set, impulse });
  }
  return ranked.sort((one, other) => distanceOf(one) - distanceOf(other));
}
