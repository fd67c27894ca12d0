// Tables that come dressed for display. The lines keep their numbers.
import { decodeHTMLStrict } from 'entities/decode';
import { most, sampleLines } from '../scanner.ts';

const LONGEST_SAMPLED_LINE = 500;
/** Anything that people dress up is far smaller, and a global replacement holds all its matches at once. */
const LONGEST_DRESSED = 50_000_000;

const keepingLines = (found: string): string => found.replace(/[^\n]/g, '');

const fromLatex = (text: string): string =>
  text
    .replace(/\\begin\{(?:array|tabular)\}\{[^\n]*?\}(?=\s|$)|\\(?:begin|end)\{[\w*]+\}/g, '')
    .replace(/^[^\n&\\]*=|\\(?:hline|(?:top|mid|bottom)rule|left.|right.|[[\]])|\$|\{\}/gm, '')
    .replace(/\\\\[ \t]*\n?/g, '\n')
    .replaceAll('&', '\t');

const fromHtml = (text: string): string =>
  decodeHTMLStrict(
    text
      .replace(/\s+/g, (gap) => (gap.includes('\n') ? '' : gap))
      .replace(/<\/t[dh]>/gi, '\t')
      .replace(/<\/tr>/gi, '\n')
      .replace(/<[^<>]*>/g, ''),
  );

/** pandas' to_xml. */
export const XML_ROWS = /^\s*(<\?xml[^>]*>\s*)?<data>\s*<row>/;

function fromXmlRows(text: string): string {
  const rows = text
    .split('</row>')
    .slice(0, -1)
    .map((row) => [...row.matchAll(/<([^<>/]+)(?:>([^<]*)<\/\1>|\/>)/g)]);
  const line = (cells: string[]): string =>
    cells.map((cell) => `"${decodeHTMLStrict(cell).replaceAll('"', '""')}"`).join(',');
  const header = rows[0]?.map(([, name]) => name) ?? [];
  return [header, ...rows.map((cells) => cells.map(([, , value = '']) => value))].map(line).join('\n');
}

/** SciPy and MATLAB print an entry of a sparse matrix as "(0, 1)  1". */
const PRINTED_ENTRY = /^[ \t]*\((\d+), ?(\d+)\)[ \t]+([-\d.e+]+|True)[ \t]*$/gm;

const ROW = /^[ \t]*"?([\p{L}\d_.-]+)"?(?:\)[ \t]*|[ \t,;]+)(\[.*\]|".*"|[^"\n]*)$/gmu;
const PACKED = /^[^\s,;]+?(?:\) +\d|[ \t,;]+(?:\[.*\]$|"[^"]*[,; ][^"]*"$)|[ \t]+[^\s,]+(?:, ?[^\s,]+)+$)/;

/** `0 [1, 2]`, `a,"b,c"` or `1) 2 3` as `vertex: neighbours`, if the second column lists the vertices of the first. */
function unpackLists(text: string, lines: readonly string[]): string | undefined {
  const packed = lines.filter((line) => PACKED.test(line));
  if (3 * packed.length < lines.length || packed.length < 2) return undefined;
  const heads = new Set<string>();
  const listed: string[] = [];
  for (const [, head, list] of text.matchAll(ROW)) {
    if (heads.has(head)) return undefined;
    if (heads.add(head).size <= lines.length)
      listed.push(...(list.slice(0, 500).match(/[\p{L}\d_.-]+/gu) ?? []));
  }
  if (heads.size < lines.length || !most(listed, (name) => heads.has(name))) return undefined;
  return text
    .replace(/^.*(neighbo|adjacen).*/i, '')
    .replace(ROW, (_, head: string, list: string) => `${head}: ${list.replace(/^"(.*)"$/, '$1')}`);
}

const TYPED_PAIRS = [
  /\s*([\p{L}\d_]+) ?(?:<?-{1,2}>?|[–—↔→]) ?([\p{L}\d_]+)(?:\s*[,;]|(?=\s|$))/guy,
  /\s*([\p{L}\d_]+) ([\p{L}\d_]+)\s*(?:[,;]|$)/guy,
];

/** "1-2, 2-3, 3-1" or "1 2, 2 3, 3 1" on one line. Just two such items are the labels of one edge. */
function unpackPairs(text: string): string | undefined {
  const pattern = TYPED_PAIRS.find((pair) => text.replace(pair, '').trim() === '');
  const lines = pattern && text.replace(pattern, '\n$1 $2');
  return lines && /(\n.*){3}/.test(lines) ? `source target${lines}` : undefined;
}

interface Unwrapped {
  readonly text: string;
  /** Whether the rows are known to be the entries of a matrix. */
  readonly isEntries?: boolean;
}

/** A line typed at a prompt, the mark before its answer, and the type in a declaration in C. */
const PROMPTS =
  /^(?:\s{0,9}(?:>>>|>>|sage:|gap>|In ?\[\d+\]:=?) .*\n)*\s{0,9}(?:Out\[\d+\][:=] ?|(?:\w+ ){1,4}\w+(?:\[\w*\])+ ?=)?/;

function withoutPreamble(text: string): string {
  const [prompts] = PROMPTS.exec(text.slice(0, 2000)) ?? [''];
  const rest = prompts.trim() ? keepingLines(prompts) + text.slice(prompts.length) : text;
  // Excel's line that names the separator, and the size of a matrix as "4 x 6".
  return rest.replace(/^"?sep=."?(?=\n)/, '').replace(/^(\d+) ?[x×] ?(\d+)(?=\n)/, '$1 $2');
}

export function unwrap(given: string): Unwrapped {
  const text = withoutPreamble(given);
  const lines = sampleLines(text, LONGEST_SAMPLED_LINE);
  if (lines.length === 0) return { text };
  // The rule under the header of a Markdown table.
  if (/^\|?[-|: ]*---[-|: ]*$/.test(lines[1] ?? '') && lines[0].includes('|'))
    return { text: text.replace(lines[1], '') };
  if (lines.every((line) => /^[^;]+;$/.test(line))) return { text: text.replace(/;[ \t]*$/gm, '') };
  if (text.length > LONGEST_DRESSED) return { text };

  if (XML_ROWS.test(text) && /<\/data>\s*$/.test(text.slice(-100))) return { text: fromXmlRows(text) };
  if (/^<table\b/i.test(lines[0])) return { text: fromHtml(text) };
  if (lines.slice(0, 3).some((line) => /\\begin\{\w*(matrix|array|tabular)\}|&.*\\\\$/.test(line)))
    return { text: fromLatex(text) };
  if (most(lines, (line) => line.search(PRINTED_ENTRY) >= 0)) {
    const entries = text.replace(/^[ \t]*(<.*\n.*>|Coords\s+Values|\w+ =)$/gm, keepingLines);
    return { text: entries.replace(PRINTED_ENTRY, '$1 $2 $3'), isEntries: true };
  }
  const lists = lines.length === 1 ? unpackPairs(text) : unpackLists(text, lines);
  if (lists) return { text: lists };
  // R numbers the rows and columns of a matrix in brackets.
  if (/^\[,1\]/.test(lines[0]) && !lines.slice(1).some((line) => line.startsWith('[,')))
    return { text: text.replace(/\[(,\d+|\d+,)\]/g, '') };
  // A matrix on one line, with a semicolon after each row.
  if (lines.length === 1 && /^-?\d+( +|, *)(-?\d+\1)+-?\d+ ?;\s*-?\d+[ ,]/.test(lines[0]))
    return { text: text.replaceAll(';', '\n') };
  const hasEndMarks =
    lines.length > 1 && lines.slice(0, -1).every((line) => /^[^,;]+\s[^,;]+[,;]$/.test(line));
  return { text: hasEndMarks ? text.replace(/[,;][ \t]*$/gm, '') : text };
}
