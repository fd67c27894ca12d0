import { GirthError } from '../../core/errors.ts';
import { quote } from '../../core/text.ts';
import { constructionKeys } from '../analyses/construction.ts';
import { checkLink, strayNames, strayWarning } from '../request/checkLink.ts';
import { readLink } from '../request/link.ts';
import type { GraphInput, Outcome, Row } from '../request/mode.ts';
import { integer, type RawParameters, readRequest } from '../request/parameters.ts';
import type { Context } from '../runtime/context.ts';
import { runTask, type TaskName } from '../runtime/table.ts';
import { loadMode } from './table.ts';

export const threadCount = integer({
  help: 'Threads to use (default: all cores)',
  min: 1,
  max: 256,
  fallback: undefined,
});

/** The page opens on an example when a link asks for nothing. A script is refused, not given one in silence. */
export function requestOfLink(url: string): { mode: string; parameters: RawParameters; input?: GraphInput } {
  const link = readLink(url);
  checkLink(link);
  const { mode, parameters, graph } = link;
  if (graph !== undefined) return { mode, parameters, input: { kind: 'link', text: graph } };
  if ('file' in parameters) {
    throw new GirthError(
      'bad-link',
      'This link does not carry its graph, which was too large for it.',
      'Ask its sender for the file.',
    );
  }

  if (mode !== 'ramanujan' || 'p' in parameters || 'q' in parameters || url.includes('mode='))
    return { mode, parameters };
  throw new GirthError(
    'bad-link',
    `${quote(url)} holds no request.`,
    "Give the whole link, such as '?p=2&q=43'.",
  );
}

export function isRow(partial: unknown): partial is Row {
  return typeof partial === 'object' && partial !== null && 'row' in partial;
}

/** Reads a mode's parameters and runs its job on this thread, as the command and the library do. */
export async function runMode(
  name: string,
  raw: RawParameters,
  input: GraphInput | undefined,
  context: Context<unknown>,
): Promise<Outcome> {
  const { parameters } = await loadMode(name);
  const job = { request: readRequest(parameters, raw), input };
  const outcome = (await runTask(`${name}.run` as TaskName, job as never, context as never)) as Outcome<{
    warnings: string[];
  }>;
  outcome.report.warnings.push(...strayNames(raw, parameters).map((stray) => strayWarning(name, stray)));
  if (outcome.subject) Object.assign(outcome.report, await constructionKeys(outcome.subject, outcome.report));
  return outcome;
}
