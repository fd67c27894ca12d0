// The formats that announce themselves. Tables and lists in brackets do not, and their readings compete.
import type { Format } from '../list.ts';
import { GRAPH6_HEADER, hasGraph6Length } from './graph6.ts';
import { HARWELL_HEADER } from './harwellBoeing.ts';
import { IGRAPH_BANNER } from './igraphSummary.ts';
import { isListing } from './listings.ts';
import { most, sampleLines } from './scanner.ts';
import { XML_ROWS } from './sheet/unwrap.ts';

const LONGEST_SAMPLED_LINE = 2000;
const HEAD = 1 << 16;

/** "lift" may also name a vertex or a column. A group that we do not know is told by its size and its elements. */
const isLift = ([first, second = '']: string[]): boolean =>
  /^lift\s+(cyclic|semidirect|permutations?|pgl)(\b|\d)/i.test(first) ||
  (/^lift +[a-z]+[ (]*\d/i.test(first) && /^[-\d([]/.test(second));

function byKeywords(text: string, lines: string[]): Format | undefined {
  const head = text.slice(0, HEAD).trimStart();
  if (XML_ROWS.test(head)) return undefined;
  if (/^<(\?xml|!|html|svg|(\w+:)?(graphml|gexf))/i.test(head))
    return /<(\w+:)?gexf/.test(head) ? 'gexf' : 'graphml';
  if (/^%+\s*MatrixMarket/i.test(head)) return 'mtx';
  if (/^\* ?(vertices|network|partition|vector)\b/i.test(lines[0])) return 'pajek';
  if (/^LEDA\.GRAPH\s*$/i.test(lines[0])) return 'leda';
  if (isLift(lines)) return 'lift';
  if (IGRAPH_BANNER.test(head)) return 'igraph';
  if (HARWELL_HEADER.test(text.slice(0, 1000))) return 'hb';
  if (isListing(head)) return 'showg';
  if (
    lines.every((line) => /^(router|node) +\d+( +(router +|node +)?\d+)*$/.test(line)) &&
    /^router +\d+ +node /m.test(head)
  )
    return 'anynet';

  const code = head
    .replace(/\/\*.*?(\*\/|$)|(\/\/|#)[^\n]*|"[^"]*"/gs, (found) => (found[0] === '"' ? 'q' : ' '))
    .replace(/\s+/g, ' ')
    .trim();
  if (
    /^(strict )?(di)?graph(?![([=:]| ?<\s*\d| :?=)( ?[^ {]+)? ?\{(?![}'] ?\w)/i.test(code) ||
    (head.startsWith('/*') && code === '')
  )
    return 'dot';
  if (/^(\w+ \S+ ){0,20}graph ?\[(?! ?[{[\d]|Range)/i.test(code)) return 'gml';

  const statements = lines.filter((line) => !/^c(\W|$)/i.test(line));
  if (/^p\s+([a-z]+\s+)?\d+\s+\d+/i.test(statements[0] ?? '')) return 'dimacs';
  if (most(statements, (line) => /^e\s+\d+\s+\d+/i.test(line))) return 'dimacs';
  if (/^\d+\s+\d+$/.test(statements[0] ?? '') && /^e\s+\d+\s+\d+/i.test(statements[1] ?? '')) return 'dimacs';
  if (statements.length === 0 && lines.some((line) => line.split(/\s+/).length > 3)) return 'dimacs';
  return undefined;
}

const isCode = (line: string): boolean => /^[:;&]?[?-~]+$/.test(line);
const isWholeCode = (line: string): boolean =>
  isCode(line) && (/^[:;&]/.test(line) || line.length === LONGEST_SAMPLED_LINE || hasGraph6Length(line));

function byGraph6(text: string, lines: string[]): Format | undefined {
  const first = lines[0].replace(GRAPH6_HEADER, '');
  const format = first[0] === ':' || lines[0].startsWith('>>s') ? 'sparse6' : 'graph6';
  if (first !== lines[0] || most(lines, isWholeCode)) return format;
  if (isWholeCode(first) && first.length > 1 && lines.length === 2) return format;
  // What is left is damaged graph6, or else words: the names in neighbour lists, in LGL or between bars.
  const isWords = (line: string): boolean => /^\w+(\|\w+)+$|^\w[a-z]+$/.test(line) && !hasGraph6Length(line);
  if (/^\s*#/.test(text.slice(0, 100)) || /^\w+\|\w/.test(first) || (lines.length > 1 && isWords(first)))
    return undefined;
  return lines.every(isCode) ? format : undefined;
}

export function announcedFormat(text: string): Format | undefined {
  const lines = sampleLines(text, LONGEST_SAMPLED_LINE);
  return lines.length === 0 ? byKeywords(text, ['']) : (byKeywords(text, lines) ?? byGraph6(text, lines));
}

const QUOTED = /(?:\bb)?(['"])((?:>>\w+<<)?[:&]?[?-~]+?)(?:\\n)?\1/g;

/** graph6 as Python and Sage print it: `'IheA@GUAo'`, `b'IheA@GUAo\n'`, or a list of those. */
export function withoutQuotes(text: string): string {
  if (!/^\s*(\w+ = )?(Graph\(|\[)?\s*b?['"]/.test(text.slice(0, 100)) || text.length > 100 * HEAD)
    return text;
  const isWhole = (code: string): boolean => isWholeCode(code.replace(GRAPH6_HEADER, ''));
  const codes = Array.from(text.matchAll(QUOTED), ([, , code]) =>
    [code.replaceAll('\\\\', '\\'), code].find(isWhole),
  );
  const rest = text.replace(QUOTED, '').replace(/^\s*(\w+ = )?(Graph\()?/, '');
  return codes.length > 0 && !codes.includes(undefined) && /^[\s[\](),;]*$/.test(rest)
    ? codes.join('\n')
    : text;
}

/** Whether a file that its extension gives to another reader is more than a few rows of a table. */
export function hasMarkup(text: string): boolean {
  const lines = sampleLines(text, LONGEST_SAMPLED_LINE);
  return lines.length < 3 || lines.some((line) => /[[\]<*{]/.test(line));
}
