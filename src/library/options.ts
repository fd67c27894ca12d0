import type { Graph } from '../core/graph/graph.ts';
import type { Progress } from '../core/progress.ts';

/** A request as a program writes it: all optional, with a number for text, and digits for a bigint. */
export type Given<Request> = {
  readonly [Name in keyof Request]?: Request[Name] extends bigint
    ? bigint | number | string
    : string extends Request[Name]
      ? string | number
      : Request[Name];
};

export interface Result<Report> {
  /** What `girth … --json` prints. */
  readonly report: Report;
  /** The graph itself. A Ramanujan graph is built only now, and refused if it is too large to store. */
  graph(): Graph;
  /** The page's picture of the graph, as the text of a file. */
  figure(options?: FigureOptions): Promise<string>;
}

/** What is left out is as the link has it, or as the page opens. */
export interface FigureOptions {
  /** SVG by default. */
  readonly format?: 'svg' | 'tikz';
  readonly view?:
    | 'rings'
    | 'symmetry'
    | 'cycle'
    | 'force'
    | 'tanner'
    | 'matrix'
    | 'walk'
    | 'cut'
    | 'made'
    | 'rivals';
  readonly layer?: number;
  readonly step?: number;
}

export interface Options<Row = never> {
  readonly onProgress?: (progress: Progress) => void;
  /** Called for each of many results, as it is ready: with `count`, a file of many graphs, or a sweep. */
  readonly onRow?: (row: Row) => void;
  /** Ends a search, or a series of rows, early. The call then resolves with what it has. */
  readonly stop?: AbortSignal;
  /** Worker threads to use, in Node. By default all the work is done on the calling thread. */
  readonly threads?: number;
}
