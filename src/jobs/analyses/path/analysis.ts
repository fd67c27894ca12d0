import { isCayley } from '../../../core/ramanujan/family.ts';
import { type Count, countOf } from '../../../core/text.ts';
import type { MaybeLine } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { morgensternOf } from '../cayley/report.ts';
import type { GraphReport, Part } from '../report.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { storedPathKeys } from './ends.ts';

export interface PathKeys {
  /** The checked path to `to`: vertex numbers in order, both ends included. null when none leads there. */
  path?: Count[] | null;
  pathLabels?: string[] | null;
  /** In a Ramanujan graph, the generator that leads from each vertex of `path` to the next. */
  pathWord?: string[];
  /** Whether the path is proved to be a shortest one. */
  pathShortest?: boolean;
  /** When it is not: no path has fewer edges than this. */
  pathAtLeast?: number;
}

/** A checked path between two vertices of any graph. */
export async function run(
  { subject, report }: Known,
  { root, start, to = '' }: AnalysisOptions,
  { progress }: Context,
): Promise<Part> {
  const ends = { root, start, to };
  const morgenstern = morgensternOf(report);
  if (subject.kind === 'stored') {
    return morgenstern
      ? (await import('./morgenstern.ts')).morgensternPath(morgenstern, subject.graph, ends)
      : storedPathKeys(subject.graph, ends);
  }
  const { cayleyPath, pointPath } = await import('./ramanujan.ts');
  if (isCayley(subject.type)) return cayleyPath(subject, ends, progress);
  const graph = subject.graph ?? (await import('../../../core/ramanujan/stored.ts')).unlabelledGraph(subject);
  return pointPath(subject, graph, ends);
}

/** A path that takes more characters is shown by its ends. */
const LONGEST_SPELLED = 2000;

export function describe({ pathLabels, pathWord, pathShortest, pathAtLeast }: GraphReport): MaybeLine[] {
  if (pathLabels === undefined) return [];
  if (pathLabels === null) return [['Path', 'none (the two vertices are in different components)']];
  const spelled = pathLabels.join(' – ');
  const ends = `${pathLabels[0]} – … – ${pathLabels.at(-1)} (--json has every vertex)`;
  const verdict = pathShortest
    ? 'a shortest path'
    : `short, not proved shortest; none has fewer than ${pathAtLeast}`;
  return [
    ['Path length', `${countOf(pathLabels.length - 1, 'edge')} (${verdict})`],
    ['Path', spelled.length > LONGEST_SPELLED && pathLabels.length > 2 ? ends : spelled],
    ['Path word', pathWord?.join(' ')],
  ];
}
