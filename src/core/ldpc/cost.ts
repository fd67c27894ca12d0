import { branching, type Design } from './code.ts';
import { nodesOf } from './profile.ts';

/** A full search for every edge takes quadratic time. Past this many edges, PEG takes any check k away. */
export const FULL_PEG_EDGES = 50_000;

const SECONDS_PER_ARC = 1e-8;
const ARCS_PER_EDGE = 100;

/** A rough estimate for an attempt that meets no trouble: every edge pays for one search. */
export function buildSeconds({ method, profile, k }: Pick<Design, 'method' | 'profile' | 'k'>): number {
  const { edges } = profile;
  const paths = (length: number): number => Math.min(edges, branching(profile) ** (length / 2));
  const peg = edges > FULL_PEG_EDGES ? paths(k - 1) : edges / 3;
  const search = {
    repair: 6 * paths(k / 2),
    lift: 0,
    twostage: 0,
    array: 0,
    ramanujan: 0,
    sample: 6 * paths(k - 2) + k * k * k,
    peg,
    lookahead: 3 * peg + edges / 10,
  }[method];
  return SECONDS_PER_ARC * edges * (ARCS_PER_EDGE + search);
}

export function buildMegabytes({ n, method, profile, k }: Design): number {
  const perVertex = 60 + (method === 'sample' ? 8 * k : 0);
  return (48 * profile.edges + perVertex * (n + nodesOf(profile.checks))) / 1e6;
}
