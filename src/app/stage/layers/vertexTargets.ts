import { countOf, formatCount } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { degreeAt, isCheckAt, labelAt } from '../../../figures/graph/vertexNames.ts';
import { analysisParameters } from '../../../jobs/analyses/parameters.ts';
import { numberAt, type Scene } from '../../../jobs/analyses/scene/scene.ts';
import { setView } from '../../state/navigation.ts';
import type { Targets } from '../../ui/Drawing.tsx';

export function describeVertex(scene: Scene, vertex: number): string {
  const kind =
    scene.variables === undefined ? 'Vertex' : `${isCheckAt(scene, vertex) ? 'Check' : 'Variable'} node`;
  const [label, number, layer] = [labelAt(scene, vertex), numberAt(scene, vertex), scene.layer[vertex]];
  const distance = layer < 0 ? 'not reached from the root' : `${countOf(layer, 'step')} from the root`;
  const numbered = label === String(number) ? '' : `, number ${formatCount(number)}`;
  return `${kind} ${shorten(label, 48)}${numbered}\nDegree ${formatCount(degreeAt(scene, vertex))}, ${distance}`;
}

export const canBeRoot = (scene: Scene, vertex: number): boolean =>
  Number(numberAt(scene, vertex)) <= (analysisParameters.root.max ?? 0);

export function moveRoot(scene: Scene, vertex: number): void {
  if (canBeRoot(scene, vertex)) setView({ root: numberAt(scene, vertex), vertex: null, start: null });
}

/** A click traces a path from the root, and a double click moves the root. */
export function vertexTargets(
  scene: Scene,
  points: ArrayLike<number>,
  vertexAt = (index: number): number => index,
): Targets {
  return {
    points,
    describe: (index) => describeVertex(scene, vertexAt(index)),
    onPick: (index) =>
      setView({
        vertex: index === undefined ? null : numberAt(scene, vertexAt(index)),
        to: null,
        start: null,
      }),
    onOpen: (index) => moveRoot(scene, vertexAt(index)),
  };
}
