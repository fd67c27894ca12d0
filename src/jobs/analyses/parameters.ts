import {
  basicParameters,
  custom,
  flag,
  type Parameter,
  type Parameters,
  type RequestOf,
} from '../request/parameters.ts';

/** It stays text until the graph is known. */
export const pathEnd = (help: string): Parameter<string | undefined> =>
  custom<string | undefined>({ help, fallback: undefined, read: (text) => text });

/** What to measure. Every mode that yields a graph takes these. */
export const analysisParameters = {
  ...basicParameters,
  automorphisms: flag('Also count the automorphisms, and the orbits of vertices'),
  network: flag('Also measure the bisection, survival under link failures and the load'),
  to: pathEnd('Also find a shortest path to this vertex: its number, or a name that is no number'),
  start: pathEnd('Where that path starts, if not at the root'),
} satisfies Parameters;

export type AnalysisRequest = RequestOf<typeof analysisParameters>;
