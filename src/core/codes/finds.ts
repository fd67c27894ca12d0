import { degree, type Graph, neighbours } from '../graph/graph.ts';

/** A set of variables with all its shifts, which move every variable on by the same step within its block of z. */
interface Orbit {
  /** The same for every set of the orbit. */
  readonly name: string;
  readonly size: number;
}

/** The members are in ascending order. Only the shifts that take one to the start of the first block are compared. */
export function orbitOf(members: readonly number[], z: number): Orbit {
  if (z === 1) return { name: members.join(), size: 1 };
  const start = members[0] - (members[0] % z);
  const shifted = (by: number): Int32Array =>
    new Int32Array(members.map((v) => v - (v % z) + (((v % z) + z - by) % z))).sort();
  const names = members
    .filter((v) => v < start + z)
    .map((v) => shifted(v - start).join())
    .sort();
  return { name: names[0], size: z / (names.lastIndexOf(names[0]) + 1) };
}

/** Past this many orbits, further words of the same weight are not told apart. */
const MAX_ORBITS = 50_000;

/** Whether these positions are the ones of a codeword other than zero. */
export function isCodeword(graph: Graph, positions: readonly number[]): boolean {
  const odd = new Set<number>();
  for (const v of positions) for (const check of neighbours(graph, v)) if (!odd.delete(check)) odd.add(check);
  return odd.size === 0 && positions.length > 0 && new Set(positions).size === positions.length;
}

/** What the searches know between them of a code's lightest words. */
export class Finds {
  /** The first that was found of the least weight, in ascending order. */
  word?: readonly number[];
  weight = Infinity;
  /** How many different words of that weight are known. Each find stands for all its shifts. */
  count = 0;
  /** Every word that was as light as any before it, without its shifts. */
  readonly history: (readonly number[])[] = [];
  /** Every word lighter than this has been found. */
  below = 1;
  /** Whether every word has an even weight. */
  private readonly isEven: boolean;
  private readonly orbits = new Set<string>();

  /** z is the size of the code's circulants, or 1. */
  constructor(
    private readonly graph: Graph,
    readonly z: number,
  ) {
    // With odd degrees alone, the sum of all the checks is the sum of all the bits.
    this.isEven = graph.offsets.subarray(0, graph.variables).every((_, v) => degree(graph, v) % 2 === 1);
  }

  get isComplete(): boolean {
    return this.below > this.weight;
  }

  get isCounted(): boolean {
    return this.isComplete && this.orbits.size < MAX_ORBITS;
  }

  /** Notes that every word lighter than this has been offered, or a shift of it. */
  exhaust(below: number): void {
    this.below = Math.max(this.below, below + (this.isEven && below % 2 === 1 ? 1 : 0));
  }

  offer(positions: readonly number[]): void {
    const { orbits, z } = this;
    if (positions.length === 0 || positions.length > this.weight) return;
    if (positions.length < this.weight) {
      orbits.clear();
      this.count = 0;
    }
    if (orbits.size >= MAX_ORBITS) return;
    const word = positions.toSorted((a, b) => a - b);
    const { name, size } = orbitOf(word, z);
    if (orbits.has(name)) return;
    if (!isCodeword(this.graph, word)) throw new Error(`The witness ${word.join(' ')} is not a codeword.`);
    if (orbits.size === 0) this.word = word;
    this.weight = word.length;
    orbits.add(name);
    this.history.push(word);
    this.count += size;
  }
}
