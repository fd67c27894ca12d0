// Builds the Tanner graph of a `Design` (`code.ts`), whose degrees `profile.ts` rounds and `feasible.ts` checks.
// Edge by edge: `peg.ts`, `lookahead.ts`, `sample.ts` and `degrees/repair.ts`. Quasi-cyclic: `lift.ts` and the folder
// `circulant`. `advice.ts` estimates the lengths that succeed, and `rank.ts` gives the rank of H.
// As in Bayati et al., k is the length of the longest forbidden cycle: two less than the girth.
import { DEFAULT_BUDGET } from '../budget.ts';
import { Repair } from '../degrees/repair.ts';
import { runSearch, type Search, type SearchOptions } from '../degrees/search.ts';
import { GirthError } from '../errors.ts';
import { type Circulant, circulantEnds } from '../graph/circulants.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import type { GrowthLog } from '../graph/growth.ts';
import type { Rng } from '../rng.ts';
import { countOf, formatCount } from '../text.ts';
import { ArraySearch } from './circulant/array.ts';
import { BaseLift } from './circulant/baseLift.ts';
import { smallGraph, smallLift } from './circulant/firstStage.ts';
import { type BaseGraph, baseGraphOf } from './circulant/protograph.ts';
import { ramanujanCirculants } from './circulant/rosenthalVontobel.ts';
import type { Design } from './code.ts';
import type { CodeGroup } from './groups.ts';
import { LiftSearch } from './lift.ts';
import { Lookahead } from './lookahead.ts';
import { Peg } from './peg.ts';
import { demandOf, nodesOf, shrink } from './profile.ts';
import { Sample } from './sample.ts';

/** What each method has to tell of its work. */
export interface Effort {
  /** repair: edges that were removed to make way. */
  evictions?: number;
  /** sample, lift and twostage: attempts that failed, each followed by a fresh start. */
  restarts?: number;
  /** The quasi-cyclic methods: the group, and the blocks of H that are not zero. */
  lift?: CodeGroup & { circulants: Circulant[] };
}

export interface BuildOptions extends SearchOptions {
  readonly log?: GrowthLog;
}

/** A search for a code, which gives either edges or circulants. */
type CodeSearch = Search &
  Pick<Effort, 'evictions' | 'restarts'> &
  ({ readonly graph: { ends(): Int32Array } } | { readonly group?: CodeGroup; circulants(): Circulant[] });

function nextBase({ n, method, profile, sizes: [z], base }: Design, rng: Rng): BaseGraph {
  if (!base) return smallGraph(shrink(profile, z), rng);
  return method === 'lift' ? baseGraphOf(base) : smallLift(base, n / z / base[0].length, rng);
}

export function searchFor(design: Design, rng: Rng, log?: GrowthLog): CodeSearch {
  const { n, method, profile, k, sizes, base } = design;
  const [z] = sizes;
  if (base || method === 'twostage') return new BaseLift(() => nextBase(design, rng), z, k, rng);
  if (method === 'lift') return new LiftSearch(profile, k, sizes, rng);
  if (method === 'array')
    return new ArraySearch({ rows: nodesOf(profile.checks) / z, columns: n / z, z, k }, rng);
  if (method === 'ramanujan') {
    const p = profile.checks[0].degree - 1;
    return { mostEdges: profile.edges, advance: () => true, circulants: () => ramanujanCirculants(p, z) };
  }
  const Growing = { repair: Repair, sample: Sample, peg: Peg, lookahead: Lookahead }[method];
  return new Growing(demandOf(profile, k), rng, log);
}

function notFound({ n, k, method, profile }: Design, search: CodeSearch, budget: number): GirthError {
  const held = `${formatCount(search.mostEdges)} of the ${formatCount(profile.edges)} edges`;
  if (search instanceof Peg)
    return new GirthError('not-found', `PEG placed ${held} in ${budget} s.`, 'Give it a longer budget.');
  const best = search.restarts
    ? `The best of ${countOf(search.restarts + 1, 'attempt')}`
    : 'The best attempt';
  const seconds = Number(budget.toPrecision(3));
  return new GirthError(
    'not-found',
    `No code of length ${formatCount(n)} and girth ${k + 2} was found by ${method} in ${seconds} s. ${best} held ${held}.`,
    'One may still exist.',
  );
}

function punctured({ n, base, unsent }: Design): Pick<Graph, 'punctured'> {
  if (!base || !unsent) return {};
  const copies = n / base[0].length;
  return {
    punctured: unsent.flatMap((column) => Array.from({ length: copies }, (_, i) => column * copies + i)),
  };
}

/**
 * A Tanner graph with the variables first. Each side is in the order of the protograph, if there is one, or
 * else in ascending order of the degree asked for. A quasi-cyclic code is numbered block by block.
 */
export function tannerGraph(design: Design, rng: Rng, options: BuildOptions = {}): Effort & { graph: Graph } {
  const { n, profile, sizes } = design;
  const { log, budget = DEFAULT_BUDGET } = options;
  const search = searchFor(design, rng, log);
  if (!runSearch(search, profile.edges, options)) throw notFound(design, search, budget);

  const { evictions, restarts } = search;
  const effort = {
    ...(evictions !== undefined && { evictions }),
    ...(restarts !== undefined && { restarts }),
  };
  const graphOf = (ends: Int32Array): Graph =>
    graphFromEnds(n + nodesOf(profile.checks), ends, { variables: n, ...punctured(design) });
  if ('graph' in search) return { graph: graphOf(search.graph.ends()), ...effort };

  const lift = { ...(search.group ?? { z: sizes[0], r: 1, twist: 1 }), circulants: search.circulants() };
  const ends = circulantEnds(lift.circulants, lift.z, n);
  for (let i = 0; log && i < ends.length; i += 2) log.add(ends[i], ends[i + 1]);
  return { graph: { ...graphOf(ends), origin: { kind: 'circulants', z: lift.z } }, ...effort, lift };
}
