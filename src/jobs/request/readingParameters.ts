import { GirthError } from '../../core/errors.ts';
import { LIMITS } from '../../core/formats/limits.ts';
import { FORMAT_NAMES } from '../../core/formats/list.ts';
import { SEPARATORS } from '../../core/formats/read/reading.ts';
import { quote } from '../../core/text.ts';
import { choice, custom, integer, type Parameters } from './parameters.ts';

function readColumns(text: string, name: string): string {
  const columns = text.split(/[,;]/.test(text) ? /[,;]/ : /\s+/).map((column) => column.trim());
  const isColumn = (column: string): boolean => column !== '' && !(Number(column) < 1);
  if (columns.length === 2 && columns.every(isColumn) && columns[0] !== columns[1]) return columns.join(',');
  throw new GirthError(
    'bad-parameter',
    `${name} must be two different columns, not ${quote(text)}.`,
    'Give their numbers, counted from 1, as in 2,3, or their names in the header.',
    [{ label: `Default ${name}`, parameters: { [name]: null } }],
  );
}

function readPuncture(text: string, name: string): string {
  const list = text
    .trim()
    .toLowerCase()
    .replace(/\s*(-|–|\.\.)\s*/g, '-')
    .replace(/[\s,;]+/g, ',');
  if (list === 'none' || list.split(',').every((part) => /^[1-9]\d*(-[1-9]\d*)?$/.test(part))) return list;
  throw new GirthError(
    'bad-parameter',
    `${name} cannot be ${quote(text)}.`,
    'List columns from 1, such as 1,2 or 1-104, or give none.',
    [{ label: `Default ${name}`, parameters: { [name]: null } }],
  );
}

function readLines(text: string, name: string): string {
  const list = text
    .trim()
    .replace(/\s*[-–]\s*/g, '-')
    .replace(/[\s,;]+/g, ',');
  const isSpan = (part: string): boolean => {
    const [first, last] = part.split('-');
    return /^[1-9]\d*(-\d*)?$/.test(part) && Number(last || first) >= Number(first);
  };
  if (list.split(',').every((part) => part === 'doubtful' || isSpan(part))) return list;
  throw new GirthError(
    'bad-parameter',
    `${name} cannot be ${quote(text)}.`,
    'List lines from 1, such as 1,5-9,40-.',
    [{ label: `Default ${name}`, parameters: { [name]: null } }],
  );
}

/** What overrules the way a file is read. */
export const readingParameters = {
  format: choice({
    help: 'The file’s format, in place of detection',
    choices: FORMAT_NAMES,
    fallback: undefined,
  }),
  as: choice({
    help: 'Read the file as a graph, or as a code’s parity-check matrix or Tanner graph',
    choices: ['graph', 'code'],
    fallback: undefined,
  }),
  columns: custom<string | undefined>({
    help: 'The two columns that hold an edge’s ends, such as 2,3',
    fallback: undefined,
    read: readColumns,
  }),
  separator: choice({
    help: 'What divides the columns of a table',
    choices: Object.keys(SEPARATORS) as (keyof typeof SEPARATORS)[],
    fallback: undefined,
  }),
  skip: custom<string | undefined>({
    help: 'Lines to leave out, such as 1,5-9,40-, or doubtful for rows unlike the others',
    fallback: undefined,
    read: readLines,
  }),
  include: custom<string | undefined>({
    help: 'Lines to read as edges though they look like something else, or doubtful for all such',
    fallback: undefined,
    read: readLines,
  }),
  labels: choice({
    help: 'Whether labels that differ only in case, spacing or number format are one vertex',
    choices: ['exact', 'merged'],
    fallback: undefined,
  }),
  z: integer({
    help: 'The lifting size of a quasi-cyclic base matrix',
    min: 1,
    max: LIMITS.vertices / 2,
    fallback: undefined,
  }),
  shifts: choice({
    help: 'Reduce a base matrix’s shifts modulo z, or scale them as in WiMAX',
    choices: ['modulo', 'scale'],
    fallback: undefined,
  }),
  first: choice({
    help: 'Which side of the matrix an alist lists first',
    choices: ['columns', 'rows'],
    fallback: undefined,
  }),
  last: choice({
    help: 'Whether a base matrix’s last row of zeros and ones marks the punctured columns, or holds shifts',
    choices: ['puncture', 'shifts'],
    fallback: undefined,
  }),
  puncture: custom<string | undefined>({
    help: 'The bits not sent, or a base matrix’s block columns, counted from 1: 1,2 or 1-104 or none',
    fallback: undefined,
    read: readPuncture,
  }),
  encoding: custom<string | undefined>({
    help: 'The file’s encoding, in place of detection: windows-1250, shift_jis, …',
    fallback: undefined,
    read: (text) => text.trim(),
  }),
} satisfies Parameters;

const { format, as, columns, separator, skip, include, labels, encoding } = readingParameters;

/** For the graph that a search starts from, which is never a code. */
export const startGraphParameters = { format, as, columns, separator, skip, include, labels, encoding };
