import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { type Graph, labelOf } from '../../../core/graph/graph.ts';
import { type GrowthSteps, type Partners, stepCount } from '../../../core/graph/growth.ts';
import type { TaskName } from '../../../jobs/runtime/table.ts';
import { useDrawn } from '../../state/drawn.ts';
import { showNotice } from '../../state/failures.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import type { Result } from '../../state/page.ts';
import { prefersStillness } from '../../state/theme.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Stepper } from '../../ui/Stepper.tsx';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';
import { PaintedGraph } from '../PaintedGraph.tsx';
import { edgesAfter, growthPaint } from './growthPaint.ts';
import { PartnerNotes } from './PartnerNotes.tsx';
import { standingText, stepSentence } from './sentences.ts';
import './growth.css';

type PartnersTask = Extract<TaskName, `${string}.partners`>;

interface PartnersQuery {
  readonly request: unknown;
  readonly steps: GrowthSteps;
  readonly step: number;
  readonly vertex: number;
}

/**
 * The partners of the query's vertex, with the step they are for. One query is out at a time,
 * so while the replay plays the answer may be a few steps behind. Memoise the query.
 */
function usePartners(task: PartnersTask, wanted?: PartnersQuery): (Partners & PartnersQuery) | undefined {
  const [asked, setAsked] = useState(wanted);
  const [known, setKnown] = useState<Partners & PartnersQuery>();
  // Each mode's task takes its own kind of request, which the types cannot follow through a name.
  const { running, output, error } = useTask(task, asked as never);
  const isAbout = (query?: PartnersQuery): boolean =>
    query?.steps === wanted?.steps && query?.vertex === wanted?.vertex;
  const isFree = !running || asked?.steps !== wanted?.steps;
  useEffect(() => {
    if (output && asked) setKnown({ ...asked, ...output });
    if (error) showNotice(error);
    if (isFree) setAsked(wanted);
  }, [output, error, isFree, asked, wanted]);
  return isAbout(known) ? known : undefined;
}

const OPENING_MS = 2400;
const FRAME_MS = 40;

let hasOpened = false;

interface GrowthStep {
  readonly step: number;
  /** Whether the graph is growing by itself. */
  readonly opening: boolean;
  readonly goTo: (step: number) => void;
}

/** The step on show. The first graph of a visit grows by itself once it is `ready`, unless the link names a step. */
function useGrowthStep(last: number, ready: boolean): GrowthStep {
  const asked = useViewNumber('step');
  const [share, setShare] = useState(() => (hasOpened || asked !== undefined || prefersStillness() ? 1 : 0));
  const opening = share < 1;
  useEffect(() => {
    hasOpened = true;
    if (!opening || !ready) return;
    const start = performance.now();
    const timer = setInterval(() => setShare((performance.now() - start) / OPENING_MS), FRAME_MS);
    return () => clearInterval(timer);
  }, [opening, ready]);
  return {
    step: opening ? Math.floor(share * last) : Math.min(asked ?? last, last),
    opening,
    goTo(step) {
      setShare(1);
      setView({ step });
    },
  };
}

export type Grown = Result & { readonly steps?: GrowthSteps };

interface GrowthProps {
  readonly result: Grown;
  /** Takes `{ request, steps, step, vertex }` and gives that vertex's `Partners`. */
  readonly task: PartnersTask;
  /** One sentence on how the method weighs partners. */
  readonly note?: string;
}

function Replay({
  result,
  graph,
  steps,
  task,
  note,
}: GrowthProps & { graph: Graph; steps: GrowthSteps }): ReactNode {
  const { request } = result;
  const last = stepCount(steps);
  const isDrawn = useDrawn()?.subject === result.subject;
  const { step, opening, goTo } = useGrowthStep(last, isDrawn);
  const vertex = useChosenVertex(graph);
  const partners = usePartners(
    task,
    useMemo(
      () => (vertex === undefined ? undefined : { request, steps, step, vertex }),
      [request, steps, step, vertex],
    ),
  );
  const complete = partners?.step === last;
  const edges = useMemo(() => edgesAfter(steps, step), [steps, step]);
  const paint = useMemo(
    () => growthPaint({ steps, step, edges, complete, vertex, partners }),
    [steps, step, edges, complete, vertex, partners],
  );
  const nameOf = useCallback((other: number) => labelOf(graph, other), [graph]);
  const describe = (other: number): string =>
    `Vertex ${nameOf(other)}\n${partners ? standingText(partners, other, complete) : 'Click to see its partners'}`;
  return (
    <>
      {isDrawn ? (
        <PaintedGraph
          title="Growth"
          paint={paint}
          describe={describe}
          onPick={(picked) => setView({ vertex: picked ?? null })}
        />
      ) : (
        <p className="placeholder" />
      )}
      <section className="partners" aria-label="Partners">
        {partners ? (
          <PartnerNotes vertex={partners.vertex} {...{ partners, complete, nameOf, note }} />
        ) : (
          <p className="note">
            Choose a vertex to see which partners are forbidden, and how likely the others are.
          </p>
        )}
      </section>
      <Stepper noun={last === graph.edges ? 'edge' : 'step'} value={step} last={last} onChange={goTo}>
        {opening ? 'The graph grows one edge at a time.' : stepSentence(steps, step, edges.length, nameOf)}
      </Stepper>
    </>
  );
}

/** Replays how a result's graph was built, with the partners open to a chosen vertex at each step. */
export function Growth(props: GrowthProps): ReactNode {
  const { subject, steps } = props.result;
  if (steps && subject?.kind === 'stored') return <Replay {...props} graph={subject.graph} steps={steps} />;
  return (
    <p className="placeholder">
      This graph is too large, or took too many steps, to replay. The other views show it.
    </p>
  );
}
