import { GirthError } from '../../../core/errors.ts';
import { type Protograph, transposed } from '../../../core/ldpc/circulant/protograph.ts';
import { LARGEST_DEGREE } from '../../../core/ldpc/code.ts';
import { countOf, quote } from '../../../core/text.ts';
import { custom } from '../../request/parameters.ts';

const MAX_ROWS = 64;
const MAX_COLUMNS = 128;
const LONGEST_TEXT = 100_000;

const refusal = (
  problem: string,
  suggestion = 'Give the numbers of edges row by row, such as 1,2,1;2,1,1.',
): GirthError =>
  new GirthError('bad-parameter', `The protograph ${problem}.`, suggestion, [
    { label: 'No protograph', parameters: { base: null, puncture: null } },
  ]);

function entryOf(word: string, row: number): number {
  if (/^\d{1,3}(\.0*)?(e\+0+)?$/.test(word)) return Number(word);
  if (/^-1$/.test(word)) {
    throw refusal(
      `has −1 in row ${row + 1}, so it looks like a matrix of shifts, not of edge counts`,
      'Open it as a file to measure its code. To choose new shifts, write 0 for each −1 and 1 for the rest.',
    );
  }
  throw refusal(`has ${quote(word)} in row ${row + 1}, which is no number of edges`);
}

/** Rows end at a line break, a semicolon or a closing bracket. `#` and `%` start comments. */
export function readProtograph(text: string): Protograph {
  if (text.length > LONGEST_TEXT) throw refusal('is too long a text');
  const counts = text
    .replace(/[#%].*/g, '')
    .split(/[\n\r;\]]/)
    .map((line) => line.split(/[\s,[]+/).filter(Boolean))
    .filter((words) => words.length > 0)
    .map((words, row) => words.map((word) => entryOf(word, row)));
  if (counts.length === 0) throw refusal('is empty');
  const uneven = counts.findIndex((line) => line.length !== counts[0].length);
  if (uneven >= 0) {
    const [first, other] = [0, uneven].map((row) => countOf(counts[row].length, 'entry', 'entries'));
    throw refusal(`has ${first} in row 1, but ${other} in row ${uneven + 1}`);
  }
  if (counts.length > MAX_ROWS || counts[0].length > MAX_COLUMNS)
    throw refusal(`is ${counts.length} × ${counts[0].length}`, `The limit is ${MAX_ROWS} × ${MAX_COLUMNS}.`);
  for (const [name, lines] of [
    ['row', counts],
    ['column', transposed(counts)],
  ] as const) {
    const degrees = lines.map((line) => line.reduce((a, b) => a + b));
    const at = degrees.findIndex((degree) => degree < 1 || degree > LARGEST_DEGREE);
    if (at < 0) continue;
    throw refusal(
      `has ${countOf(degrees[at], 'edge')} in ${name} ${at + 1}`,
      `Entries count edges, and each row and column has from 1 to ${LARGEST_DEGREE}. A matrix of shifts is opened as a file.`,
    );
  }
  return counts;
}

/** A request holds it on one line, as a link does. */
export const base = custom<string | undefined>({
  help: 'A protograph to lift, in place of dv and dc: a file of edge counts, or its rows as 1,2,1;2,1,1',
  fallback: undefined,
  fromFile: true,
  read: (text) => readProtograph(text).join(';'),
});

export const puncture = custom<string | undefined>({
  help: 'The protograph’s columns whose bits are not sent, counted from 1: 2 or 1,2',
  fallback: undefined,
  read(text, name) {
    if (text.trim() === 'none') return undefined;
    if (/^[1-9]\d{0,2}(\s*,\s*[1-9]\d{0,2})*$/.test(text.trim())) return text.replace(/\s/g, '');
    throw new GirthError(
      'bad-parameter',
      `${name} cannot be ${quote(text)}.`,
      'List columns from 1, such as 1,2.',
      [{ label: 'Send every bit', parameters: { [name]: null } }],
    );
  },
});
