// A graph's construction in the `.lift` format, which `readLift.ts` reads back as an isomorphic graph.
import { inverseMod } from '../arithmetic/modular.ts';
import { GirthError } from '../errors.ts';
import { findCirculants } from '../graph/circulants.ts';
import { type Graph, neighbours } from '../graph/graph.ts';
import type { RamanujanSpec, Subject } from '../graph/subject.ts';
import { actionOf } from '../groups/cosetAction.ts';
import { lineImages } from '../groups/fieldGroups.ts';
import { type FiniteGroup, generates } from '../groups/group.ts';
import { Metacyclic } from '../groups/metacyclic.ts';
import { groupOf } from '../groups/names.ts';
import { MAX_MOVED_POINT, writeMatrix, writePermutation } from '../groups/notation.ts';
import { isCayley } from '../ramanujan/family.ts';
import { MAX_LISTED_P } from '../ramanujan/limits.ts';
import { construct } from '../ramanujan/morgenstern/generators.ts';
import { baseEdges, type Lift } from './lift.ts';
import { type LiftText, liftText, textOfLps, type Voltage } from './liftText.ts';

export interface Notation {
  readonly group: string;
  readonly write: (element: number) => string;
}

/** How the format names a group and its elements. Nothing if that would take too many points. */
export function notationOf(group: FiniteGroup): Notation | undefined {
  if (group instanceof Metacyclic) {
    const { l, m, r } = group;
    if (m === 1) return { group: `cyclic ${l}`, write: String };
    return {
      group: `semidirect ${l} ${m} ${inverseMod(BigInt(r), BigInt(l))}`,
      write: (g) => `(${group.untwisted(g)},${Math.floor(g / l)})`,
    };
  }
  const { matrices } = group;
  if (matrices) return { group: `PGL ${matrices.prime}`, write: (g) => writeMatrix(matrices.of(g)) };
  const action = actionOf(group);
  if (action(0).length > MAX_MOVED_POINT) return undefined;
  return { group: 'permutations', write: (g) => writePermutation(action(g)) };
}

/** The voltages are those of `baseEdges`, in its order. */
export function textOfLift(lift: Lift): LiftText | undefined {
  const edges = baseEdges(lift);
  // The format knows the size of the base only from its edges, and most groups only from their elements.
  if (!edges.some(([, v]) => v === lift.base - 1)) return undefined;
  const group = groupOf(lift.group);
  const elements = new Set(edges.map(([, , g]) => g));
  const isNamedWhole =
    group instanceof Metacyclic ||
    group.generators.every((g) => elements.has(g) || elements.has(group.inverse[g])) ||
    generates(group, elements);
  const notation = isNamedWhole ? notationOf(group) : undefined;
  return (
    notation &&
    liftText(
      notation.group,
      edges.map(([u, v, g]) => [u, v, notation.write(g)]),
    )
  );
}

/** A graph in blocks of z, each of which a cyclic shift keeps. */
export function textOfCirculants(graph: Graph, z: number): LiftText | undefined {
  const voltages: Voltage[] = [];
  for (let u = 0; u < graph.vertices / z; u++) {
    const row = neighbours(graph, u * z);
    if (row.length === 0 || row.some((w, at) => w === row[at - 1])) return undefined;
    for (const w of row) if (w > u * z) voltages.push([u, Math.floor(w / z), String(w % z)]);
  }
  return liftText(`cyclic ${z}`, voltages);
}

/** Types 3 and 4, with the generators in their own order. Morgenstern's move the points of the projective line. */
export function textOfRamanujan(spec: RamanujanSpec): LiftText | undefined {
  const { p, q, type } = spec;
  if (!isCayley(type) || p > MAX_LISTED_P) return undefined;
  if (q % BigInt(p) === 0n) {
    const { field, generators } = construct(spec);
    const listed = generators.filter(({ inverse }, index) => inverse >= index);
    return liftText(
      'permutations',
      listed.map(({ matrix }) => [0, 0, writePermutation(lineImages(field, matrix))]),
    );
  }
  return textOfLps(spec);
}

/** Nothing for a graph that is no simple lift: a polygon, an excision, one with parallel edges or with no origin. */
export function liftTextOf(subject: Subject): LiftText | undefined {
  if (subject.kind === 'ramanujan') return textOfRamanujan(subject);
  const { origin } = subject.graph;
  if (origin?.kind === 'lift') return textOfLift(origin.lift);
  if (origin?.kind === 'circulants') return textOfCirculants(subject.graph, origin.z);
  if (origin?.kind === 'ramanujan') return textOfRamanujan({ ...origin, q: BigInt(origin.q) });
  const blocks = findCirculants(subject.graph);
  return blocks && textOfCirculants(subject.graph, blocks.z);
}

function whyNoLift(subject: Subject): GirthError {
  const origin = subject.kind === 'ramanujan' ? subject : subject.graph.origin;
  const refusal = (
    cause: string,
    way = 'Write a GAP program (.g) or a Python program (.py), which can hold it.',
  ): GirthError => new GirthError('bad-parameter', `A .lift file holds a simple lift, and ${cause}.`, way);
  if (!origin) return refusal('no construction of this graph is known', 'Write its edges, as .edges or .s6.');
  if (origin.kind === 'lift' || origin.kind === 'circulants')
    return refusal('its lines cannot give this one: it is disconnected, or its group moves too many points');
  if (origin.kind !== 'ramanujan')
    return refusal('this graph is a generalised polygon, or has vertices cut out or added');
  if (!isCayley(origin.type)) return refusal(`a Ramanujan graph of type ${origin.type} is no lift`);
  if (origin.p <= MAX_LISTED_P) return refusal('this graph has loops or parallel edges');
  return refusal('this one has too many generators to list', 'Choose a smaller p.');
}

/** The text of a `.lift` file, or a refusal that says what else can be written. The graph need not fit in memory. */
export function writeLift(subject: Subject): string {
  const text = liftTextOf(subject);
  if (!text) throw whyNoLift(subject);
  return text.construction;
}
