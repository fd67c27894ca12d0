import { countOf } from '../../core/text.ts';
import type { Figure, LegendEntry, Mark, Picture } from '../figure.ts';
import { boldLines, edgeOpacity } from '../graph/marks.ts';
import { type CodeReport, nodeName } from './code.ts';
import { NODE_LEGEND } from './tannerFigure.ts';
import type { Branch, Tree } from './unrolled.ts';

const WIDTH = 900;
const LEFT = 100;
const SPAN = WIDTH - LEFT - 16;
const TOP = 30;
const BOTTOM = 480;
const DEEPEST_ARC = 170;
const ARC_POINTS = 33;

const xOf = ({ from, width }: Branch): number => LEFT + SPAN * (from + width / 2);
const yOf = ({ rows }: Tree, depth: number): number =>
  TOP + ((BOTTOM - TOP) * depth) / Math.max(1, rows.length - 1);

export const treePoints = (tree: Tree): number[] =>
  tree.rows.flatMap((row, depth) => row.flatMap((branch) => [xOf(branch), yOf(tree, depth)]));

const lineage = (branch?: Branch): Branch[] => (branch ? [...lineage(branch.parent), branch] : []);

/** Half an ellipse under the last row. */
function arc([one, other]: Tree['pairs'][number]): number[] {
  const [left, right] = [xOf(one), xOf(other)];
  return Array.from({ length: ARC_POINTS }, (_, i) => {
    const angle = (Math.PI * i) / (ARC_POINTS - 1);
    return [
      left + ((right - left) * (1 - Math.cos(angle))) / 2,
      BOTTOM + (DEEPEST_ARC * Math.sin(angle) * (right - left)) / SPAN,
    ];
  }).flat();
}

/** The tree from one node downward. An arc joins two places in the last row that are one node. */
export function treeFigure(report: CodeReport, tree: Tree): Figure {
  const { rows, pairs } = tree;
  const edges: Mark[] = [];
  const nodes: Mark[] = [];
  rows.forEach((row, depth) => {
    const y = yOf(tree, depth);
    const isCheck = row[0].vertex >= report.variables;
    const paths = row.flatMap((branch) =>
      branch.parent ? [[xOf(branch.parent), yOf(tree, depth - 1), xOf(branch), y]] : [],
    );
    const text =
      depth === 0 ? nodeName(report, row[0].vertex) : countOf(row.length, isCheck ? 'check' : 'bit');
    edges.push({
      kind: 'lines',
      paths,
      width: row.length > 100 ? 0.7 : 1.3,
      colour: 'muted',
      opacity: edgeOpacity(row.length),
    });
    nodes.push(
      {
        kind: 'dots',
        points: row.flatMap((branch) => [xOf(branch), y]),
        radius: isCheck ? 8 : 9,
        room: Math.max(2.5, SPAN / row.length),
        square: isCheck,
        colour: isCheck ? 'green' : 'blue',
      },
      { kind: 'text', text, x: 8, y, lift: 2, align: 'start', size: 13, colour: 'muted', halo: true },
    );
  });

  const onWitness = new Set(report.cycle?.map(Number));
  const shown =
    pairs.find((pair) => pair.flatMap(lineage).every(({ vertex }) => onWitness.has(vertex))) ?? pairs[0];
  const down = (end: Branch): number[] =>
    lineage(end).flatMap((branch, depth) => [xOf(branch), yOf(tree, depth)]);
  const meeting: LegendEntry[] = [
    { label: 'The same node twice', colour: 'purple', symbol: 'line' },
    {
      label: 2 * (rows.length - 1) === report.girth ? 'Shortest cycle' : 'Two paths that meet',
      colour: 'accent',
      symbol: 'line',
    },
  ];
  return {
    width: WIDTH,
    height: BOTTOM + (shown ? DEEPEST_ARC : 0) + TOP / 2,
    marks: [
      ...edges,
      {
        kind: 'lines',
        paths: pairs.map(arc),
        width: 1,
        colour: 'purple',
        opacity: 0.6 * edgeOpacity(2 * pairs.length),
      },
      ...boldLines(shown ? [...shown.map(down), arc(shown)] : [], 'accent', 2.5),
      ...nodes,
    ],
    legend: [...NODE_LEGEND, ...(shown ? meeting : [])],
  };
}

function treeCaption(report: CodeReport, { rows, meetings }: Tree): string {
  const depth = rows.length - 1;
  const start = `What ${nodeName(report, rows[0][0].vertex).toLowerCase()} hears in decoding, step by step.`;
  if (meetings === 0) return `${start} No node comes twice within ${countOf(depth, 'step')}.`;
  const cycles = `${countOf(meetings, 'cycle')} of length ${2 * depth}${2 * depth === report.girth ? '' : ' or less'}`;
  return `${start} All is new until step ${depth}, where nodes come twice: that closes ${cycles}.`;
}

/** Where the tree starts until a node is chosen: on a shortest cycle. */
export const firstBit = ({ cycle, variables }: CodeReport): number =>
  cycle?.map(Number).find((vertex) => vertex < variables) ?? 0;

export const treePicture = (report: CodeReport, tree: Tree): Picture => ({
  title: 'Tanner graph',
  figure: treeFigure(report, tree),
  caption: treeCaption(report, tree),
});
