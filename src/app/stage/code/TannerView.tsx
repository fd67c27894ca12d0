import { type ReactNode, useMemo } from 'react';
import { neighbours } from '../../../core/graph/graph.ts';
import { type CodeProps, codeOf, nodeName } from '../../../figures/code/code.ts';
import { hasRows, nodePoint, rowsPicture, tannerLayout } from '../../../figures/code/tannerFigure.ts';
import { firstBit, treePicture, treePoints } from '../../../figures/code/treeFigure.ts';
import { unrolled } from '../../../figures/code/unrolled.ts';
import { shorten } from '../../../figures/format.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';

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
  const picture = useMemo(() => rowsPicture({ graph, report }, chosen), [graph, report, chosen]);
  const targets = useMemo(
    (): Targets => ({
      points: Array.from({ length: graph.vertices }, (_, node) => nodePoint(report, node)).flat(),
      describe: (node) => describeNode({ graph, report }, node),
      onPick: (node) => setView({ vertex: node ?? null }),
    }),
    [graph, report],
  );
  return <Drawing {...picture} drawn={graph.vertices} targets={targets} />;
}

function Around({ graph, report }: CodeProps): ReactNode {
  const root = useChosenVertex(graph) ?? firstBit(report);
  const drawing = useMemo(() => {
    const tree = unrolled(graph, root);
    const nodes = tree.rows.flat().map(({ vertex }) => vertex);
    const targets: Targets = {
      points: treePoints(tree),
      describe: (index) => `${describeNode({ graph, report }, nodes[index])}\nChoose it to start from there`,
      onPick: (index) => index !== undefined && setView({ vertex: nodes[index] }),
    };
    return { ...treePicture(report, tree), targets, drawn: new Set(nodes).size };
  }, [graph, report, root]);
  return <Drawing {...drawing} />;
}

export default function TannerView({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  const spot = useStore((state) => state.view.spot);
  if (!hasRows(graph)) return <Around {...{ graph, report }} />;
  const layout = tannerLayout(graph, spot);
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
      {layout === 'tree' ? <Around {...{ graph, report }} /> : <Rows {...{ graph, report }} />}
    </>
  );
}
