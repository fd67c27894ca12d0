import { type ReactNode, useMemo } from 'react';
import type { GirthError } from '../../../core/errors.ts';
import { type Cut, cutOf, leastLeaving } from '../../../core/expansion/cut.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { ballOf, kindOf, listText, loopText, ownSet } from '../../../figures/expansion/chosenSet.ts';
import { cutFigure, cutFinding, sidesLayout } from '../../../figures/expansion/cutFigure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import type { Scene } from '../../../jobs/analyses/scene/scene.ts';
import type { OutputOf } from '../../../jobs/runtime/table.ts';
import { setView } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';
import { describeVertex, moveRoot } from '../layers/vertexTargets.ts';

type Gap = OutputOf<'expansion.gap'>;

/** The second eigenvalue and its cut. They take seconds, and depend on neither the root nor the view. */
function useGap({ subject, scene }: Drawn): { gap?: Gap; error?: GirthError } {
  const { output, error } = useTask('expansion.gap', { graph: scene.graph }, { owner: subject });
  return { gap: output, error };
}

/** A set pulled apart from the other vertices. With no set there is no layout. */
function useSides(scene: Scene, inside?: Uint8Array): { sides?: Layout; error?: GirthError } {
  const { graph } = scene;
  const { output, error } = useTask(
    'expansion.sides',
    useMemo(() => inside && { graph, inside }, [graph, inside]),
  );
  return { sides: useMemo(() => output && sidesLayout(scene, output), [scene, output]), error };
}

const CAPTIONS = {
  ball: 'The vertices near the root.',
  sweep: 'The weakest cut that the second eigenvector finds.',
  own: 'Draw around some vertices.',
};

function CutSentence({ size, leaving, vertices, gap }: Cut & { vertices: number; gap?: Gap }): ReactNode {
  if (size === 0) return 'The set holds no vertex of this graph yet.';
  if (size === vertices) return 'The set is the whole graph, so no edge leaves it.';
  const least = gap && leastLeaving(gap.gap, size, vertices);
  return (
    <>
      <strong data-fact="leaving" data-value={leaving}>
        {countOf(leaving, 'edge')}
      </strong>{' '}
      {leaving === 1 ? 'leaves' : 'leave'}{' '}
      {size === 1 ? 'this vertex' : `these ${formatCount(size)} vertices`}.{' '}
      {least === 0 && 'The second eigenvalue is too near the first to promise any.'}
      {least !== undefined && least > 0 && (
        <>
          The second eigenvalue promises at least{' '}
          <strong data-fact="leavingLower" data-value={least}>
            {formatCount(least)}
          </strong>{' '}
          for any set of this size.
        </>
      )}
    </>
  );
}

interface CutPaneProps {
  readonly drawn: Drawn;
  readonly layout: Layout;
  readonly set: string;
  readonly radius: number;
}

/** One graph with a set of its vertices, and the edges that leave the set. */
export function CutPane({ drawn, layout: usual, set, radius }: CutPaneProps): ReactNode {
  const { scene, ringOf } = usual;
  const { graph, layer } = scene;
  const kind = kindOf(set);
  const { gap, error: gapError } = useGap(drawn);
  const sweep = kind === 'sweep' ? gap?.sweep : undefined;
  // That set has nothing to do with the root, so on rings it is scattered and its edges are a tangle.
  const { sides, error = gapError } = useSides(scene, ringOf && sweep);
  const layout = sides ?? usual;
  const { points } = layout;
  const inside = useMemo(() => {
    if (kind === 'ball') return ballOf(layer, radius);
    return sweep ?? ownSet(set, points);
  }, [kind, layer, radius, sweep, set, points]);
  const cut = useMemo(() => cutOf(graph, inside), [graph, inside]);
  const isWaiting = kind === 'sweep' && !(ringOf ? sides : sweep);
  const figure = useMemo(
    () => !isWaiting && cutFigure(layout, inside, cut.leaving),
    [isWaiting, layout, inside, cut],
  );
  if (!figure)
    return error ? <Alert error={error} /> : <p className="placeholder">Looking for the weakest cut…</p>;

  // Where every vertex can be told apart, the link lists them, and so holds on any drawing.
  const isListed = !ringOf;
  const targets: Targets = {
    points,
    describe: (vertex) => describeVertex(scene, vertex),
    onOpen: kind === 'ball' ? (vertex) => moveRoot(scene, vertex) : undefined,
    onLasso:
      kind === 'own'
        ? (loop) => setView({ set: isListed ? listText(ownSet(loopText(loop), points)) : loopText(loop) })
        : undefined,
    onPick: (vertex) => {
      if (kind === 'own' && isListed && vertex !== undefined)
        setView({ set: listText(inside.with(vertex, 1 - inside[vertex])) });
    },
  };
  const caption = `${CAPTIONS[kind]}${sides ? ' Its two sides are pulled apart.' : ''}${kind === 'own' && isListed ? ' Or click them one by one.' : ''} In an expander, many edges leave every set.`;
  const finding = (): string => cutFinding(cut, graph.vertices, gap?.gap);
  return (
    <>
      <Drawing title="Cut" {...{ figure, caption, finding, targets }} drawn={graph.vertices} />
      {error && <Alert error={error} />}
      <p className="finding" aria-live="polite">
        <CutSentence {...cut} vertices={graph.vertices} gap={gap} />
      </p>
    </>
  );
}
