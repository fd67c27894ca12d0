import { characteristic, finiteField } from '../../arithmetic/galoisField.ts';
import type { Graph } from '../../graph/graph.ts';
import { fieldGraph } from '../../networks/fieldGraphs.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { countOf } from '../../text.ts';
import type { Effort, Found, Work } from '../effort.ts';
import { type Draft, describeFit, finish, polish } from '../fitting/finish.ts';
import { fit } from '../fitting/fit.ts';
import { isBetter, type Problem } from '../problem.ts';
import { partlyTwinnedPolarityGraph, twinnedPolarityGraph } from './twins.ts';

const MAX_TRIED = 10;
/** Past this share of foreign edges, a construction has lost its edge over a search. */
const MAX_DAMAGE = 0.3;
/** The share of foreign edges that mending takes, for each share of the base edges left out. */
const MENDING_DAMAGE = 0.15;

export interface Blueprint {
  readonly name: string;
  /** An estimate of the share of edges that fitting it to the problem changes. */
  readonly damage: number;
  build(rng: Rng): Graph;
}

/** A vertex dropped leaves d/2 new edges, and a vertex added brings d. */
const resizing = (size: number, n: number): number => (size > n ? size - n : 2 * (n - size)) / n;

function fieldBlueprint({ n, d, objective }: Problem, s: number, k: number): Blueprint {
  const mending = objective === 'diameter' ? MENDING_DAMAGE : MENDING_DAMAGE / 10;
  return {
    name: `the field graph on ${countOf(k, 'element')} of GF(${s})`,
    damage: resizing(k * s, n) + (k < d ? (d - k) / d : (mending * (k - d)) / d),
    build(rng) {
      const elements = Array.from({ length: s }, (_, element) => element);
      shuffle(elements, rng);
      return fieldGraph(finiteField(s), elements.slice(0, k), d);
    },
  };
}

function polarityBlueprint({ n, d }: Problem, q: number): Blueprint {
  const size = q * q + q + 1;
  // Each spare degree makes room for about q/2 twins, and neither twins nor spare edges do harm at diameter 2.
  const reach = size + ((d - q - 1) * q) / 2;
  return {
    name: `the polarity graph of the plane of order ${q}${size < n && d > q + 1 ? ' with twin vertices' : ''}`,
    damage:
      size > n ? resizing(size, n) + (d - q - 1) / d : resizing(Math.min(reach, n), n) + (n - size) / n ** 2,
    build: () => twinnedPolarityGraph(q, n, d),
  };
}

/** For a plane that is too small even with twins. The edges that its spare degrees do not take are foreign. */
function partlyTwinnedBlueprints({ n, d }: Problem, q: number): Blueprint[] {
  const size = q * q + q + 1;
  const spare = d - q - 1;
  if (spare < 1 || n <= size + (spare * q) / 2 || n > 2 * size) return [];
  return [
    {
      name: `the polarity graph of the plane of order ${q} with partial twins`,
      damage: Math.abs((n - size) * d - spare * size) / (n * d),
      build: (rng) => partlyTwinnedPolarityGraph(q, n, d, rng),
    },
  ];
}

/** The constructions nearest to the problem, most promising first. */
function blueprints(problem: Problem): Blueprint[] {
  const { n, d } = problem;
  const all: Blueprint[] = [];
  for (let s = 2; s <= Math.max(2, (2 * n) / d) || s * s <= 2 * n; s++) {
    if (characteristic(s) === undefined) continue;
    if (s < d && s * s <= 2 * n)
      all.push(polarityBlueprint(problem, s), ...partlyTwinnedBlueprints(problem, s));
    for (const k of new Set([Math.floor(n / s), Math.ceil(n / s), d])) {
      if (k >= 1 && k <= s && k * s <= 2 * n) all.push(fieldBlueprint(problem, s, k));
    }
  }
  return all.sort((a, b) => a.damage - b.damage).slice(0, MAX_TRIED);
}

/** Whether a construction stands a chance. Field graphs are poor once paths of length 3 cannot reach everywhere. */
export function worthConstructing(problem: Problem): boolean {
  return problem.d ** 3 >= 3 * problem.n && blueprints(problem)[0]?.damage <= MAX_DAMAGE;
}

/** Fits this lane's share of the constructions to the problem, at least one, and gives the best. */
export function* draftConstructions(effort: Effort, until: number): Work<Draft | undefined> {
  const { problem, lane, rng } = effort;
  const all = blueprints(problem);
  let best: { draft: Draft; found: Found } | undefined;
  for (let i = lane.index % all.length; i < all.length && !effort.optimal; i += lane.of) {
    if (best && (effort.now() > until || all[i].damage > MAX_DAMAGE)) break;
    effort.stage = 'Trying known constructions';
    yield;
    const graph = all[i].build(rng);
    const recipe = describeFit(all[i].name, graph.vertices, problem.n);
    const draft: Draft = { ...fit(graph, problem, rng), method: 'construct', recipe };
    const found = yield* finish(effort, draft.lift, draft, until);
    if (!best || isBetter(found, best.found, problem.objective)) best = { draft, found };
  }
  return best?.draft;
}

export function* construct(effort: Effort, until: number): Work {
  const draft = yield* draftConstructions(effort, effort.after(0.5, until));
  if (draft) yield* polish(effort, draft, until);
}
