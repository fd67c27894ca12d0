import { type ReactNode, useMemo } from 'react';
import { labelOf } from '../../../core/graph/graph.ts';
import { type Link, readBroken, toggled, writeBroken } from '../../../core/networks/links.ts';
import { formatCount, quote } from '../../../core/text.ts';
import type { Halves } from '../../../jobs/analyses/network/tasks.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';
import { annotated, halvesFigure, stagePoints, strideOf } from './halvesFigure.ts';
import { optionsOf, sizeOf } from './result.ts';
import { damageSentence } from './sentence.ts';
import './networkView.css';

const MAX_DRAWN_EDGES = 600_000;
const MAX_DRAWN_VERTICES = 100_000;
const INVITATION =
  'The narrowest split into equal halves that was found. To cut a link, choose its two ends.';

type Options = ReturnType<typeof optionsOf>;

/** Measures the whole graph, and again without the broken links. */
function useDamage({ graph }: Halves, broken: readonly Link[], options: Options) {
  const whole = useTask(
    'network.damage',
    useMemo(() => ({ graph, broken: [], ...options }), [graph, options]),
  );
  const input = useMemo(
    () => (broken.length > 0 ? { graph, broken, ...options } : undefined),
    [graph, broken, options],
  );
  const left = useTask('network.damage', input);
  return { before: whole.output, after: (input ? left : whole).output, error: whole.error ?? left.error };
}

function Cut({ halves, options }: { halves: Halves; options: Options }): ReactNode {
  const { graph } = halves;
  const listed = useStore((state) => state.view.broken);
  const { broken, unknown } = useMemo(() => readBroken(listed, graph), [listed, graph]);
  const chosen = useChosenVertex(graph);
  const { before, after, error } = useDamage(halves, broken, options);
  const load = after?.load;
  // Where all loads are equal, or only estimated, no one link is known to be the busiest.
  const busiest = load && load.ratio > 1 && !load.sources ? load.busiest : undefined;
  const points = useMemo(() => stagePoints(halves), [halves]);
  const plain = useMemo(() => halvesFigure(halves, points, broken), [halves, points, broken]);
  const figure = useMemo(
    () => annotated(plain, halves, points, { broken, busiest, chosen }),
    [plain, halves, points, broken, busiest, chosen],
  );

  const breakThese = (links: readonly Link[]): void => setView({ broken: writeBroken(links), vertex: null });
  const onPick = (vertex: number | undefined): void => {
    const links = chosen !== undefined && vertex !== undefined && toggled(graph, broken, [chosen, vertex]);
    if (links) breakThese(links);
    else setView({ vertex: vertex === chosen ? null : (vertex ?? null) });
  };
  const sentence = (): string => {
    if (chosen !== undefined)
      return `Choose a ringed neighbour of ${labelOf(graph, chosen)} to cut that link, or to mend it.`;
    if (broken.length === 0) return INVITATION;
    return before && after ? damageSentence(broken.length, before, after) : 'Measuring what is left…';
  };
  const stride = strideOf(halves);
  return (
    <>
      <Drawing
        title="Bisection"
        figure={figure}
        caption={
          stride > 1 ? `About 1 in ${stride} of the ${formatCount(graph.edges)} links is drawn.` : undefined
        }
        targets={{ points, describe: (v) => `Vertex ${labelOf(graph, v)}`, onPick }}
      />
      <div className="stepper by-hand">
        {error && <Alert error={error} />}
        <p aria-live="polite">
          {sentence()}
          {unknown.length > 0 &&
            ` The address lists ${quote(unknown.join(','))} as cut, but this graph has no such link.`}
        </p>
        <div className="row">
          <button
            type="button"
            disabled={!load}
            onClick={() => load && breakThese([...broken, load.busiest])}
          >
            Cut a busiest link
          </button>
          <button type="button" disabled={!listed} onClick={() => breakThese([])}>
            Mend all
          </button>
        </div>
      </div>
    </>
  );
}

/** The two halves of the bisection, where links can be cut by hand. */
export default function NetworkView({ result }: GraphProps): ReactNode {
  const { subject } = result;
  const { seed, hosts, total, radix } = optionsOf(result);
  const options = useMemo(() => ({ seed, hosts, total, radix }), [seed, hosts, total, radix]);
  const { vertices, edges } = sizeOf(result);
  const fits = vertices <= MAX_DRAWN_VERTICES && edges <= MAX_DRAWN_EDGES;
  const input = useMemo(() => (fits && subject ? { subject, seed } : undefined), [fits, subject, seed]);
  const { output, error } = useTask('network.halves', input);
  if (error) return <Alert error={error} />;
  if (output) return <Cut halves={output} options={options} />;
  return (
    <p className="placeholder">
      {fits
        ? 'Splitting the graph in half…'
        : `The cut is drawn for up to ${formatCount(MAX_DRAWN_VERTICES)} vertices and ${formatCount(MAX_DRAWN_EDGES)} links.`}
    </p>
  );
}
