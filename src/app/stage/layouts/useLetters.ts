import { useMemo } from 'react';
import type { Colour, LegendEntry } from '../../../figures/figure.ts';
import { GENERATOR_COLOURS, generatorColour } from '../../../figures/palette.ts';
import { numberAt, SCENE_EDGES, type Scene } from '../../../jobs/analyses/scene/scene.ts';
import type { Drawn } from '../../state/drawn.ts';
import { useTask } from '../../state/work/useTask.ts';
import type { SceneEdge } from './layout.ts';

/** The generators along some edges. */
export interface Letters {
  /** By edge, from u to v. */
  readonly names: readonly string[];
  colourOf(name?: string): Colour;
  readonly legend: readonly LegendEntry[];
}

/** Nothing for a graph without generators, or with more than colours can tell apart. A scene's edges must keep their order. */
export function useLetters(
  { subject, report }: Drawn,
  scene: Scene,
  edges: readonly SceneEdge[],
): Letters | undefined {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a layout that moves lists the same edges again
  const input = useMemo(() => {
    const origin = subject.kind === 'stored' ? subject.graph.origin : { ...subject, graph: undefined };
    const source =
      origin?.kind === 'lift'
        ? origin.lift
        : origin?.kind === 'ramanujan' && { ...origin, q: BigInt(origin.q) };
    const leastPairs = Math.max(
      origin?.kind === 'lift' ? origin.lift.base - 1 : 0,
      (report.maxDegree ?? 0) / 2,
    );
    return source && edges.length <= SCENE_EDGES && leastPairs <= GENERATOR_COLOURS
      ? {
          source,
          edges: edges.map(({ u, v, copy }) => [numberAt(scene, u), numberAt(scene, v), copy] as const),
        }
      : undefined;
  }, [scene, edges.length]);
  const { output } = useTask('view.letters', input);
  return useMemo(() => {
    if (!output || output.pairs.length > GENERATOR_COLOURS) return undefined;
    const colourOf = (name = ''): Colour => generatorColour(output.pairs.indexOf(name[0]));
    const legend = output.pairs.map(
      (name) => ({ label: `Step ${name}`, colour: colourOf(name), symbol: 'line' }) as const,
    );
    return { names: output.names, colourOf, legend };
  }, [output]);
}
