import type { Graph } from '../../core/graph/graph.ts';
import { countOf } from '../../core/text.ts';
import type { Colour, Figure, LegendEntry, Mark, Picture } from '../figure.ts';
import { edgeOpacity } from '../graph/marks.ts';
import type { CodeProps, CodeReport } from './code.ts';
import { type One, onesAlong, onesAt, onesOf } from './ones.ts';

const WIDTH = 900;
const HEIGHT = 560;
const MARGIN = 40;
const TOP = 50;
const BOTTOM = HEIGHT - 50;
const LABEL_CHARACTER = 7;

export const NODE_LEGEND: readonly LegendEntry[] = [
  { label: 'Bit (variable node)', colour: 'blue', symbol: 'dot' },
  { label: 'Check', colour: 'green', symbol: 'square' },
];

/** Variable nodes lie along the top and check nodes along the bottom. */
export function nodePoint({ variables, checks }: CodeReport, vertex: number): [number, number] {
  const along = vertex < variables ? (vertex + 0.5) / variables : (vertex - variables + 0.5) / checks;
  return [MARGIN + (WIDTH - 2 * MARGIN) * along, vertex < variables ? TOP : BOTTOM];
}

const endsOf = ({ variables }: CodeReport, ones: readonly One[]): number[] => [
  ...new Set(ones.flatMap(([column, row]) => [column, variables + row])),
];

/** The textbook picture of a Tanner graph, with the edges of the node that the user picked. */
export function tannerFigure({ graph, report }: CodeProps, picked?: number): Figure {
  const [ones, witness] = [onesOf(graph), onesAlong(graph, report.cycle)];
  const chosen = picked === undefined ? [] : onesAt(graph, picked);
  const { variables, checks } = report;
  const room = (WIDTH - 2 * MARGIN) / Math.max(variables, checks);
  const radius = Math.max(1.5, Math.min(10, 0.36 * room));
  const paths = (edges: readonly One[]): number[][] =>
    edges.map(([column, row]) => [...nodePoint(report, column), ...nodePoint(report, variables + row)]);
  const dots = (vertices: readonly number[], size: number, colour?: Colour): Mark[] =>
    [false, true].map((square) => ({
      kind: 'dots',
      points: vertices.filter((v) => v >= variables === square).flatMap((v) => nodePoint(report, v)),
      radius: size,
      square,
      colour: colour ?? (square ? 'green' : 'blue'),
    }));
  const route = (edges: readonly One[], colour: Colour): Mark[] => [
    { kind: 'lines', paths: paths(edges), width: 2.5, colour },
    ...dots(endsOf(report, edges), Math.max(radius, 4), colour),
  ];
  const nodes = Array.from({ length: graph.vertices }, (_, vertex) => vertex);
  const minScale = (LABEL_CHARACTER * String(variables + checks).length + 1) / room;
  const labels = nodes.map((vertex): Mark => {
    const [x, y] = nodePoint(report, vertex);
    const lift = vertex < variables ? radius : -radius - 18;
    return { kind: 'text', text: String(vertex), x, y, lift, size: 11, colour: 'muted', minScale };
  });

  const legend = [...NODE_LEGEND];
  if (witness.length > 0) legend.push({ label: 'Shortest cycle', colour: 'accent', symbol: 'line' });
  if (chosen.length > 0) legend.push({ label: 'Edges of the chosen node', colour: 'ink', symbol: 'line' });
  const opacity = 0.5 * edgeOpacity(ones.length);
  return {
    width: WIDTH,
    height: HEIGHT,
    marks: [
      { kind: 'lines', paths: paths(ones), width: 1, colour: 'muted', opacity },
      ...dots(nodes, radius),
      ...route(witness, 'accent'),
      ...route(chosen, 'ink'),
      ...labels,
    ],
    legend,
  };
}

export function rowsPicture({ graph, report }: CodeProps, chosen?: number): Picture {
  const caption = `All ${countOf(report.variables, 'bit')} above, and their checks below.${report.nonBinary ? '' : ' The bits at each check have an even sum.'}`;
  return { title: 'Tanner graph', figure: tannerFigure({ graph, report }, chosen), caption };
}

/** Past the first of these the two rows are a mesh, and past the second they are not offered. */
const MAX_CLEAR_EDGES = 150;
const MAX_EDGES = 3200;

export const hasRows = ({ edges }: Graph): boolean => edges <= MAX_EDGES;

/** A small code whole. Of a large one, the tree around one bit, which is what the girth is about. */
export function tannerLayout(graph: Graph, asked?: string): 'tree' | 'rows' {
  if (graph.vertices === 0) return 'rows';
  if (hasRows(graph) && (asked === 'tree' || asked === 'rows')) return asked;
  return graph.edges > MAX_CLEAR_EDGES ? 'tree' : 'rows';
}
