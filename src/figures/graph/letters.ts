import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import { numberAt, SCENE_EDGES } from '../../jobs/analyses/scene/scene.ts';
import type { InputOf, OutputOf } from '../../jobs/runtime/table.ts';
import type { Colour, LegendEntry } from '../figure.ts';
import { GENERATOR_COLOURS, generatorColour } from '../palette.ts';
import type { Drawn } from './drawn.ts';
import type { SceneEdge } from './layout.ts';

/** The generators along some edges. */
export interface Letters {
  /** By edge, from u to v. */
  readonly names: readonly string[];
  colourOf(name?: string): Colour;
  readonly legend: readonly LegendEntry[];
}

/** Nothing for a graph without generators, or with more than colours can tell apart. */
export function lettersInput(
  { subject, report }: Drawn,
  scene: Scene,
  edges: readonly SceneEdge[],
): InputOf<'view.letters'> | undefined {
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
}

export function lettersOf(output: OutputOf<'view.letters'>): Letters | undefined {
  if (output.pairs.length > GENERATOR_COLOURS) return undefined;
  const colourOf = (name = ''): Colour => generatorColour(output.pairs.indexOf(name[0]));
  const legend = output.pairs.map(
    (name) => ({ label: `Edges made by ${name}`, colour: colourOf(name), symbol: 'line' }) as const,
  );
  return { names: output.names, colourOf, legend };
}
