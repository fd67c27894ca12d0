// What How it is made draws of a lift, a quasi-cyclic code and the changes that followed one.
import { type Recipe, sourceGraph } from '../../../core/cages/recipe.ts';
import { findCirculants } from '../../../core/graph/circulants.ts';
import { edgeEnds, type Graph, graphFromEnds, neighbours } from '../../../core/graph/graph.ts';
import type { Fitting } from '../../../core/graph/origin.ts';
import { groupOf } from '../../../core/groups/names.ts';
import { rowGroup } from '../../../core/groups/rowGroup.ts';
import { baseEdges, type Lift, liftedGraph } from '../../../core/lifts/lift.ts';
import { notationOf } from '../../../core/lifts/writeLift.ts';
import { type FieldGraph, fieldGraphOf } from '../../../core/networks/fieldGraphs.ts';
import { liftLetters } from './letters.ts';

/** One base edge, and so one orbit of edges. */
export interface Orbit {
  readonly from: number;
  readonly to: number;
  readonly voltage: string;
  readonly inverse: string;
  /** An involution at one vertex, which gives each copy one edge. */
  readonly isHalf: boolean;
  /** Where the edge from each drawn copy ends, in the terms of `places`. */
  readonly heads: Float32Array;
}

export interface Unfolded {
  readonly title: string;
  /** The group as `.lift` names it, if it can. */
  readonly notation?: string;
  readonly order: number;
  readonly base: number;
  /** In a code: how many of the base vertices, the first, are bits. */
  readonly bits?: number;
  /** Moving every place on by 1/period maps the lift onto itself. */
  readonly period: number;
  /** The copies that are drawn: all, or an even sample. Each has a place from 0 to 1. */
  readonly copies: readonly { readonly element: number; readonly name: string }[];
  readonly places: Float32Array;
  readonly orbits: readonly Orbit[];
  /** In a Cayley graph: the witness in the generators, each followed by its inverse unless it is its own. */
  readonly word?: readonly number[];
}

const MAX_COPIES = 2400;
const MAX_HEADS = 200_000;
/** Past this order a ring is too crowded to show a symmetry, so none is looked for. */
const MAX_ARRANGED = 20_000;

function sampleOf(order: number, orbits: number): number[] {
  const count = Math.min(order, MAX_COPIES, Math.ceil(MAX_HEADS / orbits));
  return Array.from({ length: count }, (_, i) => Math.floor((i * order) / count));
}

function unfoldLift(lift: Lift, cycle: readonly number[] = []): Unfolded {
  const group = groupOf(lift.group);
  const { order, title, times, inverse } = group;
  const notation = notationOf(group);
  const write = notation?.write ?? ((g: number) => `no. ${g}`);
  const arranged = order <= MAX_ARRANGED ? rowGroup(group) : undefined;
  const placeOf = (g: number): number => {
    if (!arranged) return g / order;
    const { cellOf, length, rows } = arranged;
    return ((cellOf[g] % length) + Math.floor(cellOf[g] / length) / rows) / length;
  };
  const edges = baseEdges(lift);
  const sample = sampleOf(order, edges.length);
  const letters = lift.base === 1 ? liftLetters(lift) : undefined;
  return {
    ...{ title, order, base: lift.base, notation: notation?.group, period: arranged?.length ?? 1 },
    copies: sample.map((element) => ({ element, name: write(element) })),
    places: Float32Array.from(sample, placeOf),
    orbits: edges.map(([from, to, g]) => ({
      ...{ from, to, voltage: write(g), inverse: write(inverse[g]), isHalf: from === to && inverse[g] === g },
      heads: Float32Array.from(sample, (h) => placeOf(times(h, g))),
    })),
    word: letters && cycle.map((u, i) => letters.between(u, cycle[(i + 1) % cycle.length])[0]),
  };
}

/** `cycle` is the witness, where the graph is just this lift. */
export const lift = (input: { lift: Lift; cycle?: readonly number[] }): Unfolded =>
  unfoldLift(input.lift, input.cycle);

/** Each base edge leads from a check to a bit, as a shift does. */
export function code({ graph }: { graph: Graph }): Unfolded {
  const { z, shifts } = findCirculants(graph) ?? { z: 1, shifts: [] };
  const bits = (graph.variables ?? 0) / z;
  const blocks = shifts.flatMap((row, check) =>
    row.flatMap((block, bit) => block.map((shift) => ({ check, bit, shift }))),
  );
  const sample = sampleOf(z, blocks.length);
  return {
    ...{ title: `the shifts modulo ${z}`, order: z, base: graph.vertices / z, bits, period: z },
    copies: sample.map((element) => ({ element, name: String(element) })),
    places: Float32Array.from(sample, (i) => i / z),
    orbits: blocks.map(({ check, bit, shift }) => ({
      ...{
        from: bits + check,
        to: bit,
        voltage: String(shift),
        inverse: String((z - shift) % z),
        isHalf: false,
      },
      heads: Float32Array.from(sample, (i) => ((i + shift) % z) / z),
    })),
  };
}

/** How a graph differs from the one that it was made from, in one numbering for both. */
export interface Change {
  readonly before: number;
  readonly after: number;
  /** The vertices that were removed, or else those that were added. */
  readonly vertices: readonly number[];
  /** Edges as u₀, v₀, u₁, v₁, … */
  readonly lost: readonly number[];
  readonly gained: readonly number[];
}

function edgesWhere(graph: Graph, holds: (u: number, v: number) => boolean): number[] {
  const ends = edgeEnds(graph);
  return [...ends].filter((_, i) => holds(ends[i & ~1], ends[i | 1]));
}

export function excision({ source, cut = { removed: [], added: [] } }: Recipe): Change {
  const graph = sourceGraph(source);
  const removed = new Set(cut.removed);
  return {
    ...{
      before: graph.vertices,
      after: graph.vertices - removed.size,
      vertices: cut.removed,
      gained: cut.added,
    },
    lost: edgesWhere(graph, (u, v) => removed.has(u) || removed.has(v)),
  };
}

/** What the optimizer changed in a construction of a nearby size. */
export function fitting({ graph, source, numbers }: Fitting & { graph: Graph }): Change {
  const built = 'group' in source ? liftedGraph(source) : fieldGraphOf(source);
  const [before, after] = [built.vertices, graph.vertices];
  const own = numbers ?? Int32Array.from({ length: before }, (_, v) => v);
  const parent = graphFromEnds(
    own.reduce((size, v) => Math.max(size, v + 1), after),
    edgeEnds(built).map((v) => own[v]),
  );
  const lacking = (other: Graph) => (u: number, v: number) =>
    u >= other.vertices || !neighbours(other, u).includes(v);
  const kept = new Set(own);
  return {
    ...{
      before,
      after,
      lost: edgesWhere(parent, lacking(graph)),
      gained: edgesWhere(graph, lacking(parent)),
    },
    vertices:
      after > before
        ? [...Array(after).keys()].filter((v) => !kept.has(v))
        : [...own].filter((v) => v >= after),
  };
}

/** The edges among the first vertices of a graph over a field. */
export const corner = ({ source, size }: { source: FieldGraph; size: number }): number[] =>
  edgesWhere(fieldGraphOf(source), (u, v) => u < size && v < size);
