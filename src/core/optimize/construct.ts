import { characteristic, finiteField } from '../arithmetic/galoisField.ts';
import { type Graph, graphFromEnds, neighbours } from '../graph/graph.ts';
import { type FieldGraph, fieldGraphOf, polarityGraph } from '../networks/fieldGraphs.ts';
import { type Rng, shuffle } from '../rng.ts';
import { countOf } from '../text.ts';
import { fit, growingCopy } from './fitting/fit.ts';
import { type Draft, describeFit, offerRepaired, polish } from './fitting/polish.ts';
import { isBetter, type Problem } from './problem.ts';
import type { Found, SearchState, Work } from './state.ts';

/**
 * The polarity graph with twins of its vertices, which keep diameter 2, until it has n vertices or degree d
 * allows no more. The twins follow the parabolas x = a² − t, each of which adds at most 2 to a degree.
 */
export function twinnedPolarityGraph(q: number, n: number, d: number): Graph {
  const plane = polarityGraph(q);
  const field = finiteField(q);
  const graph = growingCopy(plane, Math.max(n, plane.vertices), d);
  let size = plane.vertices;
  for (let place = 0; place < q * q && size < n; place++) {
    const a = place % q;
    const v = a * q + field.minus(field.times(a, a), Math.floor(place / q));
    if (graph.neighbours(v).some((w) => graph.degree[w] >= d)) continue;
    for (const w of graph.neighbours(v)) graph.add(size, w);
    size++;
  }
  return graphFromEnds(size, graph.ends());
}

/**
 * The polarity graph with more twins than degree d allows, so each has only some of its model's edges. The models
 * are the first vertices, whose lines are q at a time parallel and so cover the plane evenly. The twins' other
 * edges are left free.
 */
export function partlyTwinnedPolarityGraph(q: number, n: number, d: number, rng: Rng): Graph {
  const plane = polarityGraph(q);
  const size = plane.vertices;
  const graph = growingCopy(plane, n, d);
  const points = new Int32Array(size).map((_, v) => v);
  shuffle(points, rng);
  for (const point of points) {
    const twins = Array.from(neighbours(plane, point), (model) => size + model).filter((twin) => twin < n);
    shuffle(twins, rng);
    twins.sort((a, b) => graph.degree[a] - graph.degree[b]);
    for (const twin of twins.slice(0, d - graph.degree[point])) graph.add(point, twin);
  }
  return graphFromEnds(n, graph.ends());
}

const MAX_TRIED = 10;
/** Past this share of changed edges, a construction is no better than a search. */
const MAX_CHANGED = 0.3;
/** The share of edges that repair by 2-switch changes, for each share of the base edges left out. */
const REPAIR_CHANGE = 0.15;

export interface Construction {
  readonly name: string;
  /** An estimate of the share of edges that fitting it to the problem changes. */
  readonly changed: number;
  /** The source's vertices come first in the graph, and any twins after them. */
  build(rng: Rng): { graph: Graph; source: FieldGraph };
}

/** A vertex dropped leaves d/2 new edges, and a vertex added brings d. */
const resizing = (size: number, n: number): number => (size > n ? size - n : 2 * (n - size)) / n;

function fieldConstruction({ n, d, objective }: Problem, s: number, k: number): Construction {
  const repair = objective === 'diameter' ? REPAIR_CHANGE : REPAIR_CHANGE / 10;
  return {
    name: `the field graph on ${countOf(k, 'element')} of GF(${s})`,
    changed: resizing(k * s, n) + (k < d ? (d - k) / d : (repair * (k - d)) / d),
    build(rng) {
      const elements = Array.from({ length: s }, (_, element) => element);
      shuffle(elements, rng);
      const source = { q: s, part: { elements: elements.slice(0, k), d } };
      return { graph: fieldGraphOf(source), source };
    },
  };
}

function polarityConstruction({ n, d }: Problem, q: number): Construction {
  const size = q * q + q + 1;
  // Each spare degree makes room for about q/2 twins, and neither twins nor spare edges cost anything at diameter 2.
  const reach = size + ((d - q - 1) * q) / 2;
  return {
    name: `the polarity graph of the plane of order ${q}${size < n && d > q + 1 ? ' with twin vertices' : ''}`,
    changed:
      size > n ? resizing(size, n) + (d - q - 1) / d : resizing(Math.min(reach, n), n) + (n - size) / n ** 2,
    build: () => ({ graph: twinnedPolarityGraph(q, n, d), source: { q } }),
  };
}

/** For a plane that is too small even with twins. The edges that its spare degrees do not take count as changed. */
function partlyTwinnedConstructions({ n, d }: Problem, q: number): Construction[] {
  const size = q * q + q + 1;
  const spare = d - q - 1;
  if (spare < 1 || n <= size + (spare * q) / 2 || n > 2 * size) return [];
  return [
    {
      name: `the polarity graph of the plane of order ${q} with partial twins`,
      changed: Math.abs((n - size) * d - spare * size) / (n * d),
      build: (rng) => ({ graph: partlyTwinnedPolarityGraph(q, n, d, rng), source: { q } }),
    },
  ];
}

/** The constructions nearest to the problem, most promising first. */
function constructions(problem: Problem): Construction[] {
  const { n, d } = problem;
  const all: Construction[] = [];
  for (let s = 2; s <= Math.max(2, (2 * n) / d) || s * s <= 2 * n; s++) {
    if (characteristic(s) === undefined) continue;
    if (s < d && s * s <= 2 * n)
      all.push(polarityConstruction(problem, s), ...partlyTwinnedConstructions(problem, s));
    for (const k of new Set([Math.floor(n / s), Math.ceil(n / s), d])) {
      if (k >= 1 && k <= s && k * s <= 2 * n) all.push(fieldConstruction(problem, s, k));
    }
  }
  return all.sort((a, b) => a.changed - b.changed).slice(0, MAX_TRIED);
}

/** Whether a construction stands a chance. Field graphs are poor once paths of length 3 cannot reach everywhere. */
export function worthConstructing(problem: Problem): boolean {
  return problem.d ** 3 >= 3 * problem.n && constructions(problem)[0]?.changed <= MAX_CHANGED;
}

/** Fits this thread's share of the constructions to the problem, at least one, and gives the best. */
export function* draftConstructions(state: SearchState, until: number): Work<Draft | undefined> {
  const { problem, thread, rng } = state;
  const all = constructions(problem);
  let best: { draft: Draft; found: Found } | undefined;
  for (let i = thread.index % all.length; i < all.length && !state.optimal; i += thread.of) {
    if (best && (state.now() > until || all[i].changed > MAX_CHANGED)) break;
    state.stage = 'Trying known constructions';
    yield;
    const { graph, source } = all[i].build(rng);
    const recipe = describeFit(all[i].name, graph.vertices, problem.n);
    const draft: Draft = { ...fit(graph, problem, rng), method: 'construct', recipe, fitting: { source } };
    const found = yield* offerRepaired(state, draft.lift, draft, until);
    if (!best || isBetter(found, best.found, problem.objective)) best = { draft, found };
  }
  return best?.draft;
}

export function* construct(state: SearchState, until: number): Work {
  const draft = yield* draftConstructions(state, state.after(0.5, until));
  if (draft) yield* polish(state, draft, until);
}
