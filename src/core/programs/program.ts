// A graph's construction as a GAP program or a Python program. Each part is written in both, side by side, and
// leaves `n` and `edges`: `lift.ts`, `ramanujan.ts` and `geometry.ts` build a graph, and this file edits it.
// A program holds only numbers and our own words, so no label or file name can become code.
import type { Source } from '../cages/recipe.ts';
import { GirthError } from '../errors.ts';
import { PROGRAM_MARK } from '../formats/list.ts';
import { findCirculants } from '../graph/circulants.ts';
import { edgePairs, type Graph, neighbours } from '../graph/graph.ts';
import type { Fitting } from '../graph/origin.ts';
import type { Subject } from '../graph/subject.ts';
import { liftedGraph } from '../lifts/lift.ts';
import { fieldGraphOf } from '../networks/fieldGraphs.ts';
import {
  assign,
  type Code,
  comment,
  constants,
  counted,
  joined,
  type Language,
  list,
  tuple,
} from './code.ts';
import { fieldGraphCode, geometryCode, REMOVAL } from './geometry.ts';
import { circulantCode, liftCode, liftNumbering } from './lift.ts';
import { ramanujanCode } from './ramanujan.ts';

type Pair = readonly [number, number];

/** In the numbers of the graph before it. New vertices follow those. */
interface Edit {
  readonly newVertices?: number;
  readonly deleted?: readonly Pair[];
  readonly added: readonly Pair[];
  readonly removed: readonly number[];
}

const vertexList = (name: string, vertices: readonly number[]): Code =>
  assign(name, (language) => list(vertices.map((v) => counted(language, v))));

/** `numberOf` turns our vertex numbers into the program's. */
function editCode(
  { newVertices = 0, deleted = [], added, removed }: Edit,
  numberOf = (v: number): number => v,
): Code {
  const step = (about: string, name: string, pairs: readonly Pair[], code: Code): Code | false => {
    const sorted = pairs.map((pair) => pair.map(numberOf).sort((v, w) => v - w));
    const data = assign(name, (language) =>
      list(
        sorted.map((pair) =>
          tuple(
            language,
            pair.map((v) => counted(language, v)),
          ),
        ),
      ),
    );
    return pairs.length > 0 && joined([comment(about), data, code], '\n');
  };
  return joined([
    newVertices > 0 && joined([comment('New vertices.'), assign('n', () => `n + ${newVertices}`)], '\n'),
    step('Edges that go.', 'deleted', deleted, {
      gap: 'edges := Difference(List(edges, Set), deleted);;',
      python: 'edges = sorted({(min(edge), max(edge)) for edge in edges} - set(deleted))',
    }),
    step('New edges.', 'added', added, { gap: 'Append(edges, added);', python: 'edges += added' }),
    removed.length > 0 &&
      joined(
        [
          comment('Vertices that go. The others keep their order.'),
          vertexList('removed', removed.map(numberOf)),
          REMOVAL,
        ],
        '\n',
      ),
  ]);
}

function sourceCode(source: Source | Fitting['source'], edit?: Edit): Code {
  if (!('group' in source))
    return joined([
      'sides' in source ? geometryCode(source) : fieldGraphCode(source),
      edit && editCode(edit),
    ]);
  if (!edit) return liftCode(source);
  const inLift = liftNumbering(source);
  const size = source.base * source.group.order;
  return joined([liftCode(source), editCode(edit, (v) => (v < size ? inLift(v) : v))]);
}

/** What a fitted graph has that its source has not, and the other way round. */
function editOf(graph: Graph, { source, numbers }: Fitting): Edit {
  const before = 'group' in source ? liftedGraph(source) : fieldGraphOf(source);
  const now = (v: number): number => numbers?.[v] ?? v;
  const old = new Int32Array(Math.max(before.vertices, graph.vertices));
  for (let v = 0; v < old.length; v++) old[now(v)] = v;
  const stays = (v: number): boolean => now(v) < graph.vertices;
  const joins = (some: Graph, v: number, w: number): boolean =>
    v < some.vertices && neighbours(some, v).includes(w);
  return {
    newVertices: graph.vertices - before.vertices,
    deleted: edgePairs(before).filter(([v, w]) => stays(v) && stays(w) && !joins(graph, now(v), now(w))),
    added: edgePairs(graph)
      .map(([v, w]): Pair => [old[v], old[w]])
      .filter(([v, w]) => !joins(before, v, w)),
    removed: Array.from(old.subarray(graph.vertices).sort()),
  };
}

function quasiCyclicCode(graph: Graph, z: number): Code {
  const { variables = 0, punctured } = graph;
  const sides = [
    comment(
      `A Tanner graph: so many vertices come first and are the bits, and the rest are the checks.${punctured?.length ? ' The punctured bits are not sent.' : ''}`,
    ),
    constants({ variables }),
    !!punctured?.length && vertexList('punctured', punctured),
  ];
  return joined([circulantCode(graph, z), joined(sides, '\n')]);
}

function constructionCode(subject: Subject): Code {
  if (subject.kind === 'ramanujan') return ramanujanCode(subject);
  const { graph } = subject;
  const { origin } = graph;
  if (origin?.kind === 'ramanujan') return ramanujanCode({ ...origin, q: BigInt(origin.q) });
  if (origin?.kind === 'lift') return liftCode(origin.lift);
  if (origin?.kind === 'fitted') return sourceCode(origin.source, editOf(graph, origin));
  if (origin?.kind === 'recipe') {
    const { source, cut } = origin.recipe;
    const added =
      cut?.added.flatMap((v, at, ends): Pair[] => (at % 2 === 0 ? [[v, ends[at + 1]]] : [])) ?? [];
    return sourceCode(source, cut && { removed: cut.removed, added });
  }
  const z = origin?.z ?? findCirculants(graph)?.z;
  if (z) return quasiCyclicCode(graph, z);
  throw new GirthError(
    'bad-parameter',
    'A program rebuilds a graph from its construction, and none is known for this graph.',
    'Write its edges, as .edges or .s6.',
  );
}

const HEAD: Code = {
  gap: `${PROGRAM_MARK}, for GAP 4.10 or later.\n# It leaves n and the list edges, with vertices from 1 to n.`,
  python: `${PROGRAM_MARK}, for Python 3.8 or later.\n# It leaves n and the list edges, with vertices from 0 to n - 1.`,
};

const GRAPE: Code = {
  gap: `# Where GRAPE is installed, it also leaves graph, without any loops and repeats.
# To check it, ask for Girth(graph), Diameter(graph) or VertexDegrees(graph).
if LoadPackage("grape", false) = true then
    graph := NullGraph(Group(()), n);
    for edge in Filtered(edges, edge -> edge[1] <> edge[2]) do
        AddSet(graph.adjacencies[edge[1]], edge[2]);
        AddSet(graph.adjacencies[edge[2]], edge[1]);
    od;
fi;`,
  python: '',
};

/** Refuses a graph with no known construction. A Ramanujan graph need not fit in memory. */
export const writeProgram = (subject: Subject, language: Language): string =>
  `${joined([HEAD, constructionCode(subject), GRAPE])[language]}\n`;
