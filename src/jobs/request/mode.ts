import type { Graph } from '../../core/graph/graph.ts';
import type { Subject } from '../../core/graph/subject.ts';
import type { Parameters, RequestOf } from './parameters.ts';

/** An estimate, made before any allocation. The page asks first when it is high. */
export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The user's own graph, for the modes that take one. */
export type GraphInput =
  | { readonly kind: 'file'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: 'link'; readonly text: string }
  | { readonly kind: 'graph'; readonly name: string; readonly graph: Graph };

export interface JobInput<Request> {
  readonly request: Request;
  readonly input?: GraphInput;
}

/** Its typed arrays leave the worker with it, so a job must not keep them. */
export interface Outcome<Report extends object = object> {
  /** What `--json` prints. A job with many results streams them as `{ row }` partials as well. */
  readonly report: Report;
  readonly subject?: Subject;
}

/** A partial result that the command prints at once as a line of its own. */
export interface Row<Report extends object = object> {
  readonly row: Report;
  readonly subject?: Subject;
}

/** A name and its value, as the command prints them for a reader. */
export type Line = readonly [name: string, value: string];

/** The light half of a mode, safe to load on the main thread. Its `run` task is the heavy half. */
export interface Mode<P extends Parameters = Parameters, Report extends object = object> {
  readonly summary: string;
  readonly parameters: P;
  /** Whether `run` returns its best result so far when `proceed` gives false. */
  readonly stoppable?: boolean;
  /** Whether `run` refuses an impossible request with better fixes than `plan`, having tried them. */
  readonly triesFixes?: boolean;
  /** How the command takes the user's graph: by this flag, or else as its argument. */
  readonly file?: { readonly flag?: string; readonly help: string };
  /** True where the result is no graph, so that there is nothing for `--out` to write. */
  readonly graphless?: boolean;
  /** The keys of its rows that the command's table shows, with their widths, if they are not a graph's. */
  readonly columns?: Readonly<Record<string, number>>;
  /** Refuses an invalid, impossible or oversized request with a GirthError, at once. */
  plan(request: RequestOf<P>): Cost;
  /** What the report holds beyond the figures of every graph. */
  describe(report: Report): Line[];
}

/** A line that is left out when it has no value. */
export type MaybeLine = readonly [name: string, value: string | false | null | undefined];

export const presentLines = (lines: readonly MaybeLine[]): Line[] =>
  lines.flatMap(([name, value]) => (value ? [[name, value] as const] : []));

export const decimals = (value: number): string => String(Number(value.toFixed(6)));

export function interval(lower?: number | null, upper?: number | null): string | undefined {
  if (lower == null) return upper == null ? undefined : `at most ${decimals(upper)}`;
  if (lower === upper) return `exactly ${decimals(lower)}`;
  return upper == null ? `at least ${decimals(lower)}` : `${decimals(lower)} to ${decimals(upper)}`;
}
