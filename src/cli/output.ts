import type { GraphReport } from '../jobs/analyses/report.ts';
import type { Mode, Outcome, Row } from '../jobs/request/mode.ts';
import { createTable } from './rows.ts';
import type { Saver } from './saver.ts';
import { ClosedPipe, note, print } from './terminal.ts';
import { aligned, graphLines } from './text.ts';

const REMEMBERED_WARNINGS = 1000;

/** Prints results as text or JSON, and saves their graphs. */
export class Output {
  #rows = 0;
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
    try {
      print(this.json ? [JSON.stringify(row)] : this.#table(row));
    } catch (error) {
      // Nobody reads the figures, but the file is still wanted whole.
      if (!(error instanceof ClosedPipe && this.saver?.isFile)) throw error;
    }
  }

  async finish({ report, subject }: Outcome): Promise<void> {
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

  #warn(warnings: readonly string[] = []): void {
    for (const warning of warnings) {
      if (!this.#warned.has(warning)) note(`warning: ${warning}`);
      if (this.#warned.size < REMEMBERED_WARNINGS) this.#warned.add(warning);
    }
  }
}
