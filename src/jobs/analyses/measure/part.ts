import type { Bounds, GraphReport, Offer } from '../report.ts';

/** What one analysis adds to a report. */
export interface Part {
  readonly keys?: Partial<GraphReport>;
  /** What it proved of the figures that it did not find. */
  readonly proved?: Partial<Bounds>;
  readonly offer?: Offer;
  readonly warnings?: readonly string[];
}
