// What every drawing of a graph starts from.

import type { Subject } from '../../core/graph/subject.ts';
import type { Count } from '../../core/text.ts';
import { morgensternOf } from '../../jobs/analyses/cayley/report.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { InputOf } from '../../jobs/runtime/table.ts';

/** A graph and what is known of it. */
export interface Measured {
  readonly subject?: Subject;
  readonly report: GraphReport;
}

export interface Drawn {
  readonly scene: Scene;
  readonly subject: Subject;
  readonly report: GraphReport;
}

/** The layers from the scene's root, and whether they are all there are. */
export function levelsOf({ scene, report }: Drawn): { levels: readonly Count[]; complete: boolean } {
  if (scene.levels) return { levels: scene.levels, complete: true };
  if (report.levels && 'levelsComplete' in report && report.levelsComplete)
    return { levels: report.levels, complete: true };
  if (report.levels && report.levels.length > scene.depth) return { levels: report.levels, complete: false };
  const levels = new Array<number>(scene.depth + 1).fill(0);
  for (const layer of scene.layer) if (layer <= scene.depth) levels[layer]++;
  return { levels, complete: scene.everyVertex };
}

/** What the task `view.scene` needs. */
export function sceneInput({ subject, report }: Omit<Drawn, 'scene'>, root: Count): InputOf<'view.scene'> {
  return {
    subject,
    root,
    cycle: report.cycle ?? [],
    path: report.path ?? undefined,
    morgenstern: morgensternOf(report),
  };
}
