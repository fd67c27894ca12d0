import type { Ports } from '../../core/networks/hosts.ts';
import {
  basicParameters,
  custom,
  flag,
  integer,
  type Parameter,
  type Parameters,
  type RequestOf,
} from '../request/parameters.ts';

/** It stays text until the graph is known. */
export const pathEnd = (help: string): Parameter<string | undefined> =>
  custom<string | undefined>({ help, fallback: undefined, read: (text) => text });

/** `hosts` and `total` have the limit of core/networks/hosts.ts, which the first view does not load. */
export const portParameters = {
  hosts: integer({
    help: 'Hosts on each switch that has any (as in the file; k/2 in a fat tree; else 1)',
    min: 1,
    max: 10_000_000,
    fallback: undefined,
  }),
  total: integer({
    help: 'Hosts in all, spread evenly over those switches',
    min: 2,
    max: 10_000_000,
    fallback: undefined,
  }),
  radix: integer({
    help: 'The ports of a switch, for its hosts and links (as many as they need)',
    min: 2,
    max: 10_000,
    fallback: undefined,
  }),
} satisfies Parameters;

/** Of any mode's request. */
export function portsOf(request: unknown): Ports {
  const { hosts, total, radix } = request as Ports;
  return { hosts, total, radix };
}

export const hasPorts = ({ hosts, total, radix }: { [Name in keyof Ports]?: unknown }): boolean =>
  (hosts ?? total ?? radix) !== undefined;

/** What to measure. Every mode that yields a graph takes these. */
export const analysisParameters = {
  ...basicParameters,
  automorphisms: flag('Also count the automorphisms, and the orbits of vertices'),
  network: flag('Also measure the throughput, the bisection and survival under link failures'),
  rivals: flag('Also compare it with networks of the same hosts and radix'),
  ...portParameters,
  to: pathEnd('Also find a shortest path to this vertex: its number, or a name that is no number'),
  start: pathEnd('Where that path starts, if not at the root'),
} satisfies Parameters;

export type AnalysisRequest = RequestOf<typeof analysisParameters>;
