import { GirthError } from '../../errors.ts';
import { countOf, formatCount, quote } from '../../text.ts';
import type { Reading } from './reading.ts';

/** The bits of these block columns. */
export const bitsOf = (columns: readonly number[], size: number): number[] =>
  columns.flatMap((column) => Array.from({ length: size }, (_, i) => column * size + i));

const refusal = (message: string, suggestion: string): GirthError =>
  new GirthError('bad-parameter', message, suggestion, [
    { label: 'Leave puncture out', parameters: { puncture: null } },
  ]);

/** "1,3-4" is 0, 2 and 3. */
function columnsIn(list: string, count: number): number[] {
  const isListed = new Uint8Array(count);
  for (const range of list === 'none' ? [] : list.split(',')) {
    const [first, last = first] = range.split('-').map(Number);
    if (first > last || last > count)
      throw refusal(
        `This code has no columns ${quote(range)}.`,
        `Give some from 1 to ${formatCount(count)}.`,
      );
    isListed.fill(1, first - 1, last);
  }
  return [...isListed.keys()].filter((column) => isListed[column]);
}

/** The code with these columns punctured, in place of any that its file marks. */
export function applyPuncture(reading: Reading, list: string | undefined, isLink = false): Reading {
  if (list === undefined) return reading;
  const { punctured: marked = [], ...graph } = reading.graph;
  const { variables, vertices } = graph;
  if (variables === undefined)
    throw refusal('Only a code can be punctured, and this graph is no code.', 'Read it as a code, with as.');
  const { blockSize = 1, how } = reading;
  const columns = columnsIn(list, variables / blockSize);
  // The link to a base matrix carries the bits of these block columns already, and not the size of a block.
  if (
    isLink &&
    marked.length > 0 &&
    String(bitsOf(columns, marked.length / columns.length)) === String(marked)
  )
    return reading;
  const punctured = bitsOf(columns, blockSize);
  if (punctured.length > vertices - variables || punctured.length === variables) {
    throw refusal(
      `With ${countOf(punctured.length, 'bit')} punctured, this code would have a rate above 1.`,
      'Puncture fewer bits than it has independent checks.',
    );
  }
  return {
    ...reading,
    graph: punctured.length > 0 ? { ...graph, punctured } : graph,
    how: how && `${how}, with ${countOf(punctured.length, 'bit')} punctured`,
  };
}
