// The parameters and sentences of every search that can stop at any time.
import { GirthError } from '../../core/errors.ts';
import { countOf } from '../../core/text.ts';
import type { Ending, Searched } from '../runtime/search.ts';
import type { JobInput } from './mode.ts';
import { decimal, flag, type Parameter, seed } from './parameters.ts';

export const searchParameters = (
  seconds: number,
): { seconds: Parameter<number>; seed: typeof seed; keep: Parameter<boolean> } => ({
  seconds: decimal({ help: 'How long to search', min: 0, max: 604_800, fallback: seconds }),
  seed: { ...seed, help: 'Seeds all that is random. A timed search still varies from run to run' },
  keep: flag('Keep the start graph as it is, and only measure it. A result’s link sets this'),
});

/** How long a job is to search. */
export function searchSeconds({ request, input }: JobInput<{ seconds: number; keep: boolean }>): number {
  if (!request.keep) return request.seconds;
  if (input) return 0;
  throw new GirthError('bad-parameter', 'keep needs a graph to keep.', 'Give one, or search afresh.', [
    { label: 'Search afresh', parameters: { keep: null } },
  ]);
}

const ENDINGS: Readonly<Record<Ending, string>> = {
  optimal: 'It is proved that no graph is better.',
  reached: 'The graph is as small as was asked for.',
  time: 'The time was up.',
  stopped: 'It was stopped.',
  settled: 'The method had no more to give.',
  kept: 'No search was run.',
};

/** How long the search ran, and why it ended. */
export function describeEnding({ seconds, searches, ended }: Searched): string {
  const ran = `The search ran for ${seconds.toFixed(1)} s on ${countOf(searches, 'thread')}. `;
  return (searches > 0 ? ran : '') + ENDINGS[ended];
}
