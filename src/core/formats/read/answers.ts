// Tries the answers to a question about a file, so that each one that is offered gives a graph of its own.
import type { Fix } from '../../errors.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Reading, ReadOptions } from './reading.ts';
import { attempt, isFailure } from './readings/candidate.ts';
import { isSameGraph } from './sparseMatrix.ts';

export interface Answer extends Fix {
  /** Absent where there was no time to try it. */
  readonly reading?: Reading;
}

/** An answer may lead to this many further questions, which it then answers too. */
const MAX_FURTHER_QUESTIONS = 3;
/** The bytes that all trials together may read, and the most trials of a small file. */
const MAX_TRIED_BYTES = 8_000_000;
const MAX_TRIALS = 40;

function withSettings(options: ReadOptions, { parameters }: Fix): ReadOptions {
  const added = Object.entries(parameters).map(([name, value]) => [
    name,
    name === 'z' && value ? Number(value) : (value ?? undefined),
  ]);
  return { ...options, ...Object.fromEntries(added) };
}

export const isSameReading = (a: Graph, b: Graph): boolean =>
  a.variables === b.variables && `${a.punctured}` === `${b.punctured}` && isSameGraph(a, b);

export function workingAnswers(
  fixes: readonly Fix[],
  options: ReadOptions,
  read: (options: ReadOptions) => Reading,
  bytes: number,
): Answer[] {
  let trials = Math.min(MAX_TRIALS, Math.floor(MAX_TRIED_BYTES / bytes));
  const seen = new Set<string>();
  const answers: Answer[] = [];
  function follow(fix: Fix, further: number): void {
    const key = Object.entries(fix.parameters).sort().join();
    if (seen.size === seen.add(key).size) return;
    if (trials-- <= 0) return void answers.push(fix);
    const reading = attempt(() => read(withSettings(options, fix)));
    if (!isFailure(reading)) {
      const isNew = !answers.some(
        (other) => other.reading && isSameReading(other.reading.graph, reading.graph),
      );
      if (isNew) answers.push({ ...fix, reading });
      return;
    }
    for (const { label, parameters } of further > 0 ? reading.fixes : []) {
      const both = `${fix.label}; ${label.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())}`;
      follow({ label: both, parameters: { ...fix.parameters, ...parameters } }, further - 1);
    }
  }
  for (const fix of fixes) follow(fix, MAX_FURTHER_QUESTIONS);
  return answers;
}
