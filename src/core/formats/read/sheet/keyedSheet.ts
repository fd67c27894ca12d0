// Lines of the form `vertex: neighbours`.
import { quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { withSpans } from '../lines.ts';
import { type Name, nameIn } from '../names.ts';
import { question } from '../reading.ts';
import { most, Scanner, sampleLines } from '../scanner.ts';
import { type Row, type Sheet, sheetOf } from './sheet.ts';

const LONGEST_SAMPLED_LINE = 2000;
const KEYED = /^("[^"]*"|'[^']*'|\([^()]*\)|[^:=→,;"\t]{1,200}?)\s*(?::(?!\/\/)|-{1,2}>|→|=>?)(.*)$/;
const CHAIN = /->|→|: /;

const unquoted = (word: string): Name => nameIn(word.trim().replace(/^(["'])(.*)\1$/, '$2'));

/** Commas divide names that may hold spaces. Numbers need none. */
function neighboursIn(rest: string, hasCommas: boolean): Name[] {
  const bare = rest
    .replace(/\s#.*/, '')
    .trim()
    .replace(/[;,]$|(?<=\d)\.$/, '')
    .replace(/^[[{](.*)[\]}]$|^\(([^()]*)\)$/, '$1$2');
  const word =
    hasCommas && /[^\d\s,;]/.test(bare)
      ? /\s*(?:"[^"]*"|'[^']*'|\([^()]*\)|[^,;\t]+)/g
      : /"[^"]*"|'[^']*'|\([^()]*\)|[^\s,;]+/g;
  const names: Name[] = [];
  for (const [found] of bare.matchAll(word)) {
    if (found.trim()) checkLimit('vertices', names.push(unquoted(found)));
  }
  return names;
}

function* rowsOf(text: string, hasCommas: boolean, isNumeric: boolean, skip?: string): Iterable<Row> {
  const scanner = new Scanner(text);
  let row: { line: number; cells: Name[]; blanks: number } | undefined;
  while (scanner.nextLine()) {
    const line = scanner.rest().trim();
    const [, key, rest] = KEYED.exec(line) ?? [];
    const vertex = key === undefined ? '' : unquoted(isNumeric ? key.replace(/^(vertex|node) /i, '') : key);
    if (key !== undefined && (row || !isNumeric || typeof vertex === 'number')) {
      if (row) yield row;
      row = { line: scanner.line, cells: [vertex].concat(neighboursIn(rest, hasCommas)), blanks: 0 };
    } else if (row) {
      // A long list goes on in an indented line.
      if (!scanner.isIndented()) {
        const parameters = { skip: withSpans(skip, [[scanner.line, scanner.line]]) };
        throw question(`Line ${scanner.line}: expected “vertex: neighbours”, not ${quote(line)}.`, [
          { label: `Leave out line ${scanner.line}`, parameters },
        ]);
      }
      for (const name of neighboursIn(line, hasCommas)) row.cells.push(name);
    }
  }
  if (row) yield row;
}

export function keyedSheet(text: string, skip?: string): Sheet | undefined {
  const lines = sampleLines(text, LONGEST_SAMPLED_LINE);
  const keyed = lines.map((line) => KEYED.exec(line)).filter((found) => found !== null);
  const others = lines.filter((line) => !KEYED.test(line) && !/^[\d\s,;]+$/.test(line));
  const isContinued = lines.length < 2 * keyed.length || /^\d+ ?:/.test(lines[0] ?? '');
  if (keyed.length <= others.length || !isContinued) return undefined;
  // Neither a chain of edges, nor labels with a colon inside, nor an edge's attributes.
  if (
    keyed.some(([, key, rest]) => CHAIN.test(rest) || /\{|<$/.test(key)) ||
    most(keyed, ([, , rest]) => /[:=]/.test(rest))
  )
    return undefined;
  const hasCommas = keyed.some(([, , rest]) => /[,;\t]\s*[^\s,;]/.test(rest.trim()));
  const isNumeric = most(
    keyed,
    ([, key, rest]) => /^((vertex|node) )?\d+$/i.test(key) && !/[a-z]/i.test(rest),
  );
  return sheetOf(() => rowsOf(text, hasCommas, isNumeric, skip), { kind: 'keyed' });
}
