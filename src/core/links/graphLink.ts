// The graph in a link, after `#graph=`. This file has the table of forms, and those that list the edges.
// `liftLink.ts` and `recipeLink.ts` hold constructions, and `envelope.ts` packs and checks them all.
import { recipeGraph } from '../cages/recipe.ts';
import { GirthError } from '../errors.ts';
import { checkLimit, MAX_LINKED_ITEMS } from '../formats/limits.ts';
import { type Graph, graphFromEnds, neighbours } from '../graph/graph.ts';
import { liftedGraph } from '../lifts/lift.ts';
import { withHosts } from '../networks/hosts.ts';
import { type Contents, damagedLink, seal, unseal } from './envelope.ts';
import {
  type BuiltSize,
  encodeLift,
  readLift,
  readLiftSize,
  readMetacyclicLift,
  readMetacyclicSize,
} from './liftLink.ts';
import { encodeRecipe, readRecipe, readRecipeSize } from './recipeLink.ts';

/** The most characters of graph that we put in a link. Browsers take more; mail and chat often do not. */
const LONGEST_LINK = 32_000;

/**
 * Form 1: vertices, edges, variable nodes + 1 (0 in a plain graph); for each vertex the number of
 * neighbours not below it; the gaps between those neighbours; then the labels as JSON, if any.
 * Form p1, for a punctured code, puts the number of punctured bits and the gaps between them before all that.
 * Form n1, for a non-binary code, is as p1. Form h1, for a network with its own hosts, puts the number of vertices
 * and the hosts of each before form 1.
 */
export function encodeGraph(graph: Graph): string {
  const counts: number[] = [];
  const gaps: number[] = [];
  for (let u = 0; u < graph.vertices; u++) {
    const before = gaps.length;
    let previous = u;
    for (const v of neighbours(graph, u)) {
      if (v < u) continue;
      gaps.push(v - previous);
      previous = v;
    }
    counts.push(gaps.length - before);
  }
  const header = [graph.vertices, graph.edges, (graph.variables ?? -1) + 1];
  const [rows, labels] = [header.concat(counts, gaps), graph.labels ? JSON.stringify(graph.labels) : ''];
  const { punctured = [], hosts } = graph;
  if (hosts) return seal('h1', [hosts.length].concat(Array.from(hosts), rows), labels);
  if (punctured.length === 0 && !graph.nonBinary) return seal('1', rows, labels);
  const steps = punctured.map((bit, i) => bit - (punctured[i - 1] ?? -1) - 1);
  return seal(graph.nonBinary ? 'n1' : 'p1', [punctured.length].concat(steps, rows), labels);
}

/** A construction's link does not say which vertices are a code's bits. */
function encodeOrigin({ origin, variables }: Graph): string | undefined {
  if (variables !== undefined) return undefined;
  if (origin?.kind === 'recipe') return encodeRecipe(origin.recipe);
  return origin?.kind === 'lift' && origin.lift.mate.length <= MAX_LINKED_ITEMS
    ? encodeLift(origin.lift)
    : undefined;
}

/** The graph's construction or else its edges, if small enough to travel in a link. */
export function encodeIfSmall(graph: Graph): string | undefined {
  const construction = encodeOrigin(graph);
  if (construction && construction.length <= LONGEST_LINK) return construction;
  if (graph.vertices + graph.edges > MAX_LINKED_ITEMS) return undefined;
  const text = encodeGraph(graph);
  return text.length <= LONGEST_LINK ? text : undefined;
}

function parseLabels(json: string, vertices: number): string[] {
  let labels: unknown;
  try {
    labels = JSON.parse(json);
  } catch {
    throw damagedLink();
  }
  if (
    Array.isArray(labels) &&
    labels.length === vertices &&
    labels.every((label) => typeof label === 'string')
  ) {
    return labels;
  }
  throw damagedLink();
}

function decodeRows({ next, text }: Contents): Graph {
  const [vertices, edges, variables] = [next(), next(), next() - 1];
  checkLimit('vertices', vertices);
  checkLimit('edges', edges);
  if (vertices === 0 || variables > vertices) throw damagedLink();
  const counts = Uint32Array.from({ length: vertices }, next);
  if (counts.reduce((sum, count) => sum + count, 0) !== edges) throw damagedLink();

  const ends = new Int32Array(2 * edges);
  let size = 0;
  for (let u = 0; u < vertices; u++) {
    for (let left = counts[u], v = u; left > 0; left--) {
      v += next();
      if (v >= vertices || (variables >= 0 && (u >= variables || v < variables))) throw damagedLink();
      ends[size++] = u;
      ends[size++] = v;
    }
  }
  const json = text();
  return graphFromEnds(vertices, ends, {
    ...(variables >= 0 && { variables }),
    ...(json && { labels: parseLabels(json, vertices) }),
  });
}

function decodePunctured(contents: Contents): Graph {
  const count = contents.next();
  checkLimit('vertices', count);
  const punctured: number[] = [];
  for (let bit = -1; punctured.length < count; punctured.push(bit)) bit += contents.next() + 1;
  const graph = decodeRows(contents);
  if ((punctured.at(-1) ?? 0) >= (graph.variables ?? 0)) throw damagedLink();
  return count > 0 ? { ...graph, punctured } : graph;
}

function decodeHosted(contents: Contents): Graph {
  const length = contents.next();
  checkLimit('vertices', length);
  const hosts = Int32Array.from({ length }, contents.next);
  const graph = decodeRows(contents);
  if (graph.vertices !== length || hosts.some((count) => count < 0)) throw damagedLink();
  return withHosts(graph, hosts);
}

/** Every form ever released. A change of layout is a new form. */
const FORMS = new Map<string, (contents: Contents) => Graph>([
  ['1', decodeRows],
  ['p1', decodePunctured],
  ['n1', (contents) => ({ ...decodePunctured(contents), nonBinary: true })],
  ['h1', decodeHosted],
  ['s1', (contents) => liftedGraph(readMetacyclicLift(contents))],
  ['g1', (contents) => liftedGraph(readLift(contents))],
  ['l1', (contents) => liftedGraph(readLift(contents))],
  ['c1', (contents) => recipeGraph(readRecipe(contents))],
  ['e1', (contents) => recipeGraph(readRecipe(contents))],
]);

const CONSTRUCTIONS = new Map<string, (contents: Contents) => BuiltSize>([
  ['s1', readMetacyclicSize],
  ['g1', readLiftSize],
  ['l1', readLiftSize],
  ['c1', readRecipeSize],
  ['e1', readRecipeSize],
]);

/** A few characters may construct millions of edges. Nothing for a link that lists its edges. */
export function builtSize(text: string): BuiltSize | undefined {
  const [form] = text.split('.', 1);
  return CONSTRUCTIONS.get(form)?.(unseal(text.slice(form.length + 1)));
}

export function decodeGraph(text: string): Graph {
  const form = /^(\w{1,4})\./.exec(text)?.[1];
  if (form === undefined) throw damagedLink();
  const decode = FORMS.get(form);
  if (decode) return decode(unseal(text.slice(form.length + 1)));
  throw new GirthError(
    'bad-link',
    `The graph in this link has a form, “${form}”, that this version does not know.`,
    'Check that the link was copied whole, or update Girth Explorer.',
  );
}
