import type { Search } from '../../degrees/search.ts';
import type { Circulant } from '../../graph/circulants.ts';
import type { Rng } from '../../rng.ts';
import { BaseLift } from './baseLift.ts';
import { OrbitSieve } from './orbitSieve.ts';
import type { ArrayShape } from './pairRules.ts';
import { baseGraphOf, fullArray } from './protograph.ts';
import { powerRows, RingSieve, symmetricRows } from './ringSieve.ts';

const TURN = 200_000;
/** While a ring sieve has candidates left, the searches without symmetry get one round in this many. */
const UNSYMMETRIC_PERIOD = 8;
/** The orbit sieve lists all z² columns. */
const LARGEST_FOR_ORBITS = 256;
/** The turns spent on an array that depends on the seed, once one is known that does not. */
const TURNS_FOR_VARIETY = 10;

const byProducts = (r: readonly number[], columns: readonly number[], z: number): number[][] =>
  r.map((factor) => columns.map((value) => (factor * value) % z));

const blocksOf = (shifts: number[][]): Circulant[] =>
  shifts.flatMap((line, row) => line.map((shift, column): Circulant => [row, column, shift]));

/** A full array of circulants of one size. The searches that suit its shape take turns. */
export class ArraySearch implements Search {
  mostEdges = 0;
  work = 0;
  private found?: Circulant[];
  private sieves: RingSieve[];
  private readonly turns = this.takeTurns();

  constructor(
    private readonly shape: ArrayShape,
    private readonly rng: Rng,
  ) {
    this.sieves = symmetricRows(shape).map((r) => new RingSieve(shape, r));
  }

  /** Past girth 8 only the ring sieve comes near the least sizes. True once it has no candidates left. */
  get isUnpromising(): boolean {
    return this.shape.k > 6 && this.sieves.length === 0;
  }

  advance(work: number): boolean {
    for (const end = this.work + work; this.work < end && !this.found; ) this.found = this.turns.next().value;
    return this.found !== undefined;
  }

  circulants(): Circulant[] {
    return this.found ?? [];
  }

  private *takeTurns(): Generator<Circulant[] | undefined, never> {
    const { shape, rng } = this;
    const { rows, columns, z, k } = shape;
    const orbits = rows === 3 && k === 6 && z <= LARGEST_FOR_ORBITS && new OrbitSieve(columns, z, rng);
    let plain: BaseLift | undefined;
    for (let round = 1; ; round++) {
      for (const sieve of this.sieves) yield this.sift(sieve) && this.varied(sieve);
      this.sieves = this.sieves.filter((sieve) => !sieve.isExhausted);
      if (orbits) {
        const before = orbits.work;
        const shifts = orbits.attempt(TURN);
        this.work += orbits.work - before;
        yield shifts && blocksOf(shifts);
      }
      if (round % UNSYMMETRIC_PERIOD !== 0 && (orbits || this.sieves.length > 0)) continue;
      // A scan of sizes may give up here, before the searches that are left have cost anything.
      this.work += TURN;
      yield undefined;
      yield this.sift(new RingSieve(shape, powerRows(rng.below(z), shape), rng));
      plain ??= new BaseLift(() => baseGraphOf(fullArray(rows, columns)), z, k, rng);
      const isDone = plain.advance(TURN);
      this.mostEdges = Math.max(this.mostEdges, plain.mostEdges);
      yield isDone ? plain.circulants() : undefined;
    }
  }

  private sift(sieve: RingSieve, work = TURN): Circulant[] | undefined {
    const { rows, z } = this.shape;
    const before = sieve.work;
    sieve.advance(work);
    this.work += sieve.work - before;
    this.mostEdges = Math.max(this.mostEdges, sieve.mostChosen * rows * z);
    return sieve.columns && blocksOf(byProducts(sieve.r, sieve.columns, z));
  }

  private varied(done: RingSieve): Circulant[] | undefined {
    return (
      this.sift(new RingSieve(this.shape, done.r, this.rng), TURNS_FOR_VARIETY * TURN) ?? this.sift(done)
    );
  }
}
