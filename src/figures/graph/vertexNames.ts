import { degree, labelOf } from '../../core/graph/graph.ts';
import { numberingOf } from '../../core/ramanujan/numbering.ts';
import { numberAt, type Scene } from '../../jobs/analyses/scene/scene.ts';

export const labelAt = (scene: Scene, index: number): string =>
  scene.naming
    ? numberingOf(scene.naming).label(BigInt(numberAt(scene, index)))
    : labelOf(scene.graph, index);

export const degreeAt = ({ degrees, graph }: Scene, index: number): number =>
  degrees?.[index] ?? degree(graph, index);

export const isCheckAt = (scene: Scene, index: number): boolean =>
  Number(numberAt(scene, index)) >= (scene.variables ?? Infinity);
