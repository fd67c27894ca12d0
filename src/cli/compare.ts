// `girth compare A B`.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { GirthError } from '../core/errors.ts';
import { quote } from '../core/text.ts';
import {
  type Compared,
  type CompareReport,
  type CompareRequest,
  compare,
  compareParameters,
  openCompared,
} from '../jobs/analyses/symmetry/comparison.ts';
import { requestOfLink, runMode } from '../jobs/modes/runMode.ts';
import { openingProgress } from '../jobs/request/inputCost.ts';
import { presentLines } from '../jobs/request/mode.ts';
import { readRequest } from '../jobs/request/parameters.ts';
import { createContext } from '../jobs/runtime/inline.ts';
import { readInput } from './files.ts';
import { addFlags } from './flags.ts';
import { clearProgress, note, print, showProgress } from './terminal.ts';
import { aligned, listed } from './text.ts';

async function open(word: string, request: CompareRequest): Promise<Compared> {
  if (!word.includes('?') || existsSync(word)) {
    const input = await readInput(word);
    showProgress(await openingProgress(input));
    return openCompared(input, request);
  }
  const { mode, parameters, input } = requestOfLink(word);
  const context = createContext<unknown>({ progress: showProgress, oneGraph: true });
  const { subject } = await runMode(mode, { ...parameters, only: 'graph' }, input, context);
  if (subject) return { subject };
  throw new GirthError(
    'bad-link',
    `${quote(word)} is not the link of a graph.`,
    'Give a file, or a graph’s link.',
  );
}

function describe({ isomorphic, reason, mapping, mappingLabels }: CompareReport): string[] {
  const pairs = (mappingLabels ?? mapping?.map((w, v) => [v, w]))?.map((pair) => pair.join(' → '));
  return aligned(
    presentLines([
      ['Isomorphic', isomorphic === null ? 'not known' : isomorphic ? 'yes' : 'no'],
      ['Reason', isomorphic === null ? `${reason} Give it a larger --budget.` : reason],
      ['Mapping', pairs && listed(pairs, ', ')],
    ]),
  );
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('Whether two graphs are the same, with a mapping or what tells them apart')
    .argument('<A>', 'A graph file, a link in quotes, or - for standard input')
    .argument('<B>', 'Another');
  const typed = addFlags(command, compareParameters);
  command.option('--json', 'Print JSON');
  command.action(async (first: string, second: string, { json }: { json?: boolean }) => {
    const request = readRequest(compareParameters, typed());
    if (first === '-' && second === '-')
      throw new GirthError(
        'bad-parameter',
        'Only one graph can come from standard input.',
        'Give the other as a file.',
      );
    try {
      const pair = [await open(first, request), await open(second, request)];
      const report = compare({ pair, budget: request.budget }, { progress: showProgress });
      for (const warning of report.warnings) note(`warning: ${warning}`);
      print(json ? [JSON.stringify(report)] : describe(report));
    } finally {
      clearProgress();
    }
  });
}
