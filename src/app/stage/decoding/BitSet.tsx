import { type ReactNode, useMemo } from 'react';
import { degree, type Graph } from '../../../core/graph/graph.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { fitted } from '../../../figures/graph/geometry.ts';
import type { LaidSubgraph } from '../../../jobs/analyses/decoding/tasks.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { type BitSetLabels, bitSetFigure } from './bitSetFigure.ts';

const MAX_EDGES = 1000;
const MAX_LENGTHS_TOLD = 4;

interface BitSetProps {
  readonly graph: Graph;
  /** Memoise these two. */
  readonly bits: readonly number[];
  readonly labels: BitSetLabels;
  readonly title: string;
  /** Goes beside the picture. */
  readonly aside?: ReactNode;
  /** Replaces the player that steps through the cycles. */
  readonly footer?: ReactNode;
  /** What the set is, in a sentence. */
  readonly children?: ReactNode;
}

function cycleSentence({ cycles, hasEveryCycle }: LaidSubgraph): string {
  if (cycles.length === 0)
    return hasEveryCycle ? 'They close no cycle.' : 'No short cycle runs through them.';
  const lengths = [...new Set(cycles.map(({ length }) => length))];
  if (!hasEveryCycle || lengths.length > MAX_LENGTHS_TOLD) {
    return `They close ${hasEveryCycle ? '' : 'at least '}${countOf(cycles.length, 'cycle')}, the shortest of length ${lengths[0]}.`;
  }
  const counts = lengths.map(
    (length) => `${cycles.filter((cycle) => cycle.length === length).length} of length ${length}`,
  );
  return `Their cycles: ${counts.join(', ')}.`;
}

function Laid({
  subgraph,
  labels,
  title,
  aside,
  footer,
  children,
}: BitSetProps & { subgraph: LaidSubgraph }): ReactNode {
  const { graph, nodes, cycles, points } = subgraph;
  const step = useViewNumber('step');
  const chosen = footer ? 0 : Math.min(step ?? 0, cycles.length - 1);
  const figure = useMemo(
    () => bitSetFigure(subgraph, labels, cycles[chosen]),
    [subgraph, labels, cycles, chosen],
  );
  const describe = (place: number): string =>
    place < (graph.variables ?? 0)
      ? `Bit ${nodes[place]}`
      : `Check node ${nodes[place]}\nHas ${formatCount(degree(graph, place))} of these bits`;
  const sentence = (
    <>
      {children} {cycleSentence(subgraph)}
    </>
  );
  const player =
    cycles.length > 0 ? (
      <Stepper
        noun="cycle"
        value={chosen}
        last={cycles.length - 1}
        position={`cycle ${chosen + 1} of ${cycles.length}`}
        onChange={(value) => setView({ step: value })}
      >
        {sentence}
      </Stepper>
    ) : (
      <div className="stepper">
        <p>{sentence}</p>
      </div>
    );
  return (
    <>
      <Drawing title={title} figure={figure} drawn={nodes.length} targets={{ points, describe }}>
        {aside}
      </Drawing>
      {footer ?? player}
    </>
  );
}

/** Some bits of a code with all their checks, and the cycles among them. */
export function BitSet(props: BitSetProps): ReactNode {
  const { graph, bits, aside, footer, children } = props;
  const edges = useMemo(() => bits.reduce((sum, bit) => sum + degree(graph, bit), 0), [graph, bits]);
  const input = useMemo(() => (edges <= MAX_EDGES ? { graph, bits } : undefined), [graph, bits, edges]);
  const { output, error } = useTask('decoding.subgraph', input);
  const subgraph = useMemo(() => output && { ...output, points: fitted(output.points) }, [output]);
  if (error) return <Alert error={error} />;
  if (subgraph) return <Laid {...props} subgraph={subgraph} />;
  return (
    <>
      <p className="placeholder">
        {!input && (
          <span>
            {children} These bits have {formatCount(edges)} edges, and up to {formatCount(MAX_EDGES)} are
            drawn. {aside}
          </span>
        )}
      </p>
      {footer}
    </>
  );
}
