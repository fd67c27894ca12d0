import type { GraphReport } from '../jobs/analyses/report.ts';
import type { Mode, Outcome, Row } from '../jobs/request/mode.ts';
import { createTable } from './rows.ts';
import type { Saver } from './saver.ts';
import { ClosedPipe, note, print } from './terminal.ts';
import { aligned, graphLines } from './text.ts';

const REMEMBERED_WARNINGS = 1000;
/** In each interval the first few rows are written at once, and the rest at its end. */
const INTERVAL_MS = 10;
const ROWS_BEFORE_HOLDING = 4;

/** Prints results as text or JSON, and saves their graphs. */
export class Output {
  #rows = 0;
  #rowsInInterval = 0;
  #intervalEnd = 0;
  readonly #held: string[] = [];
  readonly #warned = new Set<string>();
  readonly #table: (row: object) => string[];

  constructor(
    private readonly mode: Mode,
    private readonly json: boolean,
    public saver: Saver | undefined,
  ) {
    this.#table = createTable(mode.columns);
  }

  row({ row, subject }: Row): void {
    this.#rows++;
    this.#warn((row as Partial<GraphReport>).warnings);
    if (subject) this.#warn(this.saver?.next(subject));
    if (this.json) this.#held.push(JSON.stringify(row));
    else for (const line of this.#table(row)) this.#held.push(line);
    // Graphs that go to the same pipe must stay beside their rows.
    if (++this.#rowsInInterval <= ROWS_BEFORE_HOLDING || this.saver?.isFile === false) this.flush();
    this.holdsRows();
  }

  /** Whether rows come in a flood, and so wait to be written together. They are written here once they are due. */
  holdsRows(): boolean {
    const now = Date.now();
    if (now >= this.#intervalEnd) {
      this.#intervalEnd = now + INTERVAL_MS;
      this.#rowsInInterval = 0;
      this.flush();
    }
    return this.#held.length > 0;
  }

  flush(): void {
    if (this.#held.length === 0) return;
    try {
      print(this.#held.splice(0));
    } catch (error) {
      // Nobody reads the figures, but the file is still wanted whole.
      if (!(error instanceof ClosedPipe && this.saver?.isFile)) throw error;
    }
  }

  async finish({ report, subject }: Outcome): Promise<void> {
    this.flush();
    this.#warn((report as Partial<GraphReport>).warnings);
    if (this.#rows > 0) {
      this.saver?.commit();
      return;
    }
    // The file comes first, in case the pipe is closed. The figures follow even if it is refused.
    try {
      if (subject) this.#warn(this.saver?.one(subject));
    } finally {
      const common = 'vertices' in report ? await graphLines(report as GraphReport) : [];
      print(this.json ? [JSON.stringify(report)] : aligned([...common, ...this.mode.describe(report)]));
    }
  }

  #warn(warnings?: readonly string[]): void {
    if (!warnings) return;
    for (const warning of warnings) {
      if (this.#warned.has(warning)) continue;
      this.flush();
      note(`warning: ${warning}`);
      if (this.#warned.size < REMEMBERED_WARNINGS) this.#warned.add(warning);
    }
  }
}
