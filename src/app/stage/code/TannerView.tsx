import { type ReactNode, useMemo } from 'react';
import { neighbours } from '../../../core/graph/graph.ts';
import { countOf } from '../../../core/text.ts';
import { type CodeProps, codeOf, nodeName } from '../../../figures/code/code.ts';
import { nodePoint, tannerFigure } from '../../../figures/code/tannerFigure.ts';
import { treeFigure, treePoints } from '../../../figures/code/treeFigure.ts';
import { type Tree, unrolled } from '../../../figures/code/unrolled.ts';
import { shorten } from '../../../figures/format.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';

/** Past the first of these the two rows are a mesh, and past the second they are not offered. */
const MAX_CLEAR_EDGES = 150;
const MAX_EDGES = 3200;
const LONGEST_LIST = 60;

const LAYOUTS = [
  { value: 'tree', label: 'Around one bit' },
  { value: 'rows', label: 'Whole graph' },
] as const;

function describeNode({ graph, report }: CodeProps, node: number): string {
  const others = shorten(neighbours(graph, node).subarray(0, LONGEST_LIST).join(', '), LONGEST_LIST);
  return `${nodeName(report, node)}\n${node < report.variables ? 'In the checks' : 'Of the bits'} ${others}`;
}

function Rows({ graph, report }: CodeProps): ReactNode {
  const chosen = useChosenVertex(graph);
  const figure = useMemo(() => tannerFigure({ graph, report }, chosen), [graph, report, chosen]);
  const targets = useMemo(
    (): Targets => ({
      points: Array.from({ length: graph.vertices }, (_, node) => nodePoint(report, node)).flat(),
      describe: (node) => describeNode({ graph, report }, node),
      onPick: (node) => setView({ vertex: node ?? null }),
    }),
    [graph, report],
  );
  const caption = `All ${countOf(report.variables, 'bit')} above, and their checks below.${report.nonBinary ? '' : ' The bits at each check have an even sum.'}`;
  return <Drawing title="Tanner graph" drawn={graph.vertices} {...{ figure, targets, caption }} />;
}

function treeCaption({ report }: CodeProps, { rows, meetings }: Tree): string {
  const depth = rows.length - 1;
  const start = `What ${nodeName(report, rows[0][0].vertex).toLowerCase()} hears in decoding, step by step.`;
  if (meetings === 0) return `${start} No node comes twice within ${countOf(depth, 'step')}.`;
  const cycles = `${countOf(meetings, 'cycle')} of length ${2 * depth}${2 * depth === report.girth ? '' : ' or less'}`;
  return `${start} All is new until step ${depth}, where nodes come twice: that closes ${cycles}.`;
}

function Around({ graph, report }: CodeProps): ReactNode {
  const onCycle = report.cycle?.map(Number).find((vertex) => vertex < report.variables);
  const root = useChosenVertex(graph) ?? onCycle ?? 0;
  const drawing = useMemo(() => {
    const tree = unrolled(graph, root);
    const nodes = tree.rows.flat().map(({ vertex }) => vertex);
    const targets: Targets = {
      points: treePoints(tree),
      describe: (index) => `${describeNode({ graph, report }, nodes[index])}\nChoose it to start from there`,
      onPick: (index) => index !== undefined && setView({ vertex: nodes[index] }),
    };
    const caption = treeCaption({ graph, report }, tree);
    return { figure: treeFigure(report, tree), targets, caption, drawn: new Set(nodes).size };
  }, [graph, report, root]);
  return <Drawing title="Tanner graph" {...drawing} />;
}

/** A small code whole. Of a large one, the tree around one bit, which is what the girth is about. */
export default function TannerView({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  const spot = useStore((state) => state.view.spot);
  if (graph.edges > MAX_EDGES) return <Around {...{ graph, report }} />;
  const layout =
    LAYOUTS.find(({ value }) => value === spot)?.value ?? (graph.edges > MAX_CLEAR_EDGES ? 'tree' : 'rows');
  return (
    <>
      <div className="toolbar">
        <Segments
          label="Layout"
          options={LAYOUTS}
          value={layout}
          onChange={(value) => setView({ spot: value, zoom: null })}
        />
      </div>
      {layout === 'tree' && graph.vertices > 0 ? (
        <Around {...{ graph, report }} />
      ) : (
        <Rows {...{ graph, report }} />
      )}
    </>
  );
}
