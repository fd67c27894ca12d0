import type { GirthError } from '../../../errors.ts';
import { graphFromEnds, neighbours } from '../../../graph/graph.ts';
import { formatCount, quote } from '../../../text.ts';
import type { Format } from '../../list.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { badLine, IGNORED_DIRECTION } from '../reading.ts';
import { isSymmetric, oneOfEachPair } from '../sparseMatrix.ts';

/** With this share of their entries answered, lists were meant to be symmetric. */
const NEARLY_ALL = 0.8;
const MIN_TO_TELL = 12;

type Namer = (vertex: number) => string;

/** The entries of neighbour lists, which may give each edge once or in both its ends' lists. */
export class ListedArcs {
  /** Whether a row names a neighbour twice in succession. */
  hasRepeats = false;
  private readonly arcs = new EdgeBuffer();
  /** The first arc of each row, and its line. */
  private readonly rows = new EdgeBuffer();
  private loops = 0;
  private previous = -1;
  private symmetric?: boolean;

  startRow(line: number): void {
    this.rows.add(this.arcs.count, line);
    this.previous = -1;
  }

  add(u: number, v: number): void {
    this.arcs.add(u, v);
    if (u === v) this.loops++;
    this.hasRepeats ||= v === this.previous;
    this.previous = v;
  }

  get count(): number {
    return this.arcs.count;
  }

  get isMostlyLoops(): boolean {
    return 2 * this.loops >= this.rows.count && this.loops > 0;
  }

  isSymmetric(vertices: number): boolean {
    this.symmetric ??= isSymmetric(vertices, this.arcs.ends);
    return this.symmetric;
  }

  /** How many arcs the opposite one answers, and the first that none does. */
  private answers(vertices: number, name: Namer): { answered: number; line: number; cause: string } {
    const { ends } = this.arcs;
    const both = graphFromEnds(vertices, ends);
    const isTwice = (u: number, v: number): boolean => {
      const row = neighbours(both, u);
      let [low, high] = [0, row.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (row[middle] < v) low = middle + 1;
        else high = middle;
      }
      return row[low + 1] === v;
    };
    let [answered, first] = [0, -1];
    for (let arc = 0; arc < this.count; arc++) {
      if (isTwice(ends[2 * arc], ends[2 * arc + 1])) answered++;
      else if (first < 0 && ends[2 * arc] !== ends[2 * arc + 1]) first = arc;
    }
    if (first < 0) return { answered: 0, line: 0, cause: '' };
    const starts = this.rows.ends;
    const line = starts[starts.findLastIndex((start, i) => i % 2 === 0 && start <= first) + 1];
    const [u, v] = [0, 1].map((end) => quote(name(ends[2 * first + end])));
    return { answered, line, cause: `${u} lists ${v} as a neighbour, but ${v} does not list ${u}` };
  }

  /** The first flaw of lists that are nearly symmetric. */
  damage(format: Format, vertices: number, name: Namer): GirthError | undefined {
    if (this.count < MIN_TO_TELL || this.hasRepeats || this.isSymmetric(vertices)) return undefined;
    const { answered, line, cause } = this.answers(vertices, name);
    if (answered < NEARLY_ALL * this.count) return undefined;
    // METIS checks its lists against its header, whatever it is told.
    const fixes = format === 'metis' ? [] : [{ label: 'Read the lists as they are', parameters: { format } }];
    return badLine(line, cause, 'Correct that line: each edge belongs in the lists of both its ends.', fixes);
  }

  toEdges(vertices: number, name: Namer): { ends: Int32Array; warnings: string[] } {
    const { ends } = this.arcs;
    if (this.isSymmetric(vertices)) return { ends: oneOfEachPair(ends), warnings: [] };
    const { answered, line, cause } = this.answers(vertices, name);
    if (answered === 0 || this.hasRepeats) return { ends, warnings: [] };
    return { ends, warnings: [`Line ${formatCount(line)}: ${cause}. ${IGNORED_DIRECTION}`] };
  }
}
