// Finds the graphs in a literal, under whatever wraps them: `H = …;`, `Digraph(…)`, `Graph<10 | …>`.
import { checkLimit } from '../../limits.ts';
import { type Name, nameIn } from '../names.ts';
import { badLine } from '../reading.ts';
import { sampleLines } from '../scanner.ts';
import { isList, type List, parseLiteral, type Value } from './literal.ts';
import { type Row, type Sheet, type SheetTraits, sheetOf } from './sheet.ts';

/** Rows for the readings to compete over, an object with keys of its own, or a string such as graph6. */
export type Payload = { sheet: Sheet } | { object: List } | { text: string };

const ASSIGNMENT = String.raw`(?:(?:const |let |var )?[\w.]+\s*(?::=|=|<-)\s*)`;
const STARTS_LITERAL = new RegExp(String.raw`^${ASSIGNMENT}?(?:[a-z][\w.]*[(<[]|[[({])`, 'i');
/** Broken text that starts so is a broken literal, and no table with brackets in its labels. */
const SURELY_LITERAL = new RegExp(
  String.raw`^(?:${ASSIGNMENT}|[a-z][\w.]*[(<[]\s*[[({]|[[{]\s*(?:[[({]|(?:"[^"]*"|'[^']*'|\w+)\s*:|"[^"]*"\s*,|-?\d+[ ,]+\d|$))`,
  'i',
);
const TWO_TUPLES = /^\([^()]*\)\s*([,;|]|--|->)?\s*\(/;
const FIELD = /^(GF|FiniteField|Integers|Zmod)$/;

const isFlat = (value: Value): boolean => isList(value) && !value.keys && !value.items.some(isList);
const isDeep = (value: Value): boolean => isList(value) && !isFlat(value);
const isObject = (value: Value): boolean => isList(value) && value.keys !== undefined;

/** A tuple is one name, as NetworkX prints it. An edge's attributes are of no use. */
export function nameOf(value: Value): Name {
  if (!isList(value)) return value;
  return value.keys || (value.bracket === '{' && value.items.length === 0)
    ? '{}'
    : `(${value.items.map(nameOf).join(', ')})`;
}

function rowOf(value: Value, line: number): Row {
  if (isList(value)) return { line: value.line, cells: value.items.map(nameOf), blanks: 0 };
  // "1-2" among others like it.
  const ends = /^(\w+)-(\w+)$/.exec(String(value))?.slice(1);
  return { line, cells: ends?.map((end) => nameIn(end)) ?? [value], blanks: 0 };
}

function rowsIn(values: readonly Value[], line: number, traits: Partial<SheetTraits>): Payload {
  function* rows(): Iterable<Row> {
    for (const value of values) yield rowOf(value, line);
  }
  return { sheet: sheetOf(rows, { ...traits, kind: 'literal' }) };
}

/** `[(0, [1, 2]), …]` is a dictionary in all but name. */
const isEntry = (value: Value): value is List =>
  isList(value) &&
  !value.keys &&
  value.items.length === 2 &&
  isList(value.items[1]) &&
  (!isList(value.items[0]) || value.items[1].bracket !== value.items[0].bracket);

/** `((0, 0), (0, 1))` is an edge between two tuples, where other lists of lists are graphs of their own. */
const isGraph = (value: Value): boolean =>
  isList(value) &&
  isDeep(value) &&
  value.bracket !== '>' &&
  !/edge$/i.test(value.call ?? '') &&
  (value.call !== undefined ||
    (value.items.length > 2 && value.items.every(isList) && value.bracket !== '('));

function* inCall(list: List, traits: Partial<SheetTraits>): Iterable<Payload> {
  const { line, call, keys } = list;
  const given = list.items.filter(
    (item, i) =>
      keys?.[i] === undefined && !(isList(item) && (item.bracket === '>' || FIELD.test(item.call ?? ''))),
  );
  const lists = given.filter(isList);
  const sizes = given.filter((item) => typeof item === 'number');
  const inner = { call: traits.call ?? call, vertices: /graph/i.test(call ?? '') ? sizes[0] : undefined };
  if (lists.length === 0 && keys) return yield { object: list };
  if (lists.length === 0 && given.length === 1) return yield { text: String(given[0]) };
  if (lists.length === 0) return yield rowsIn([list], line, traits);
  const [first, second] = lists;
  // Magma takes a sequence of sets of neighbours, as GAP's Digraph takes lists of them.
  if (list.bracket === '<' && first.bracket === '[' && inner.vertices === first.items.length)
    return yield rowsIn(first.items, line, { call: 'Digraph' });
  if (lists.length === 2 && isFlat(first) && (isDeep(second) || second.items.length === 0))
    return yield* inList(second, { ...inner, vertices: first.items.map(nameOf) });
  if (lists.length > 1) return yield rowsIn(lists, line, inner);
  const [rows, columns = rows] = sizes;
  if (!isFlat(first) || rows * columns !== first.items.length) return yield* inList(first, inner);
  // `Matrix(GF(2), 4, 6, [1, 1, …])` lists its entries by rows.
  checkLimit('vertices', rows);
  const slice = (row: number): List => ({
    ...first,
    items: first.items.slice(row * columns, (row + 1) * columns),
  });
  yield rowsIn(
    Array.from({ length: rows }, (_, row) => slice(row)),
    line,
    inner,
  );
}

function* inList(list: List, traits: Partial<SheetTraits>): Iterable<Payload> {
  const { items, line } = list;
  if (list.call !== undefined) yield* inCall(list, traits);
  else if (list.keys) yield { object: list };
  else if (
    items.length === 1 &&
    isList(items[0]) &&
    items[0].items.length > 2 &&
    !isObject(items[0]) &&
    items[0].items.every(isList)
  )
    yield* inList(items[0], traits);
  else if (items.length > 0 && items.every(isGraph))
    for (const item of items) yield* inList(item as List, traits);
  else if (items.length > 0 && items.every(isObject)) yield { object: list };
  else if (items.length > 0 && items.every(isEntry)) {
    yield {
      object: {
        ...list,
        keys: items.map((entry) => entry.items[0]),
        items: items.map((entry) => entry.items[1]),
      },
    };
  } else if (items.some(isList) || items.every((item) => /^\w+-\w+$|^[01]{3,}$/.test(String(item))))
    yield rowsIn(items, line, traits);
  else yield rowsIn([list], line, traits);
}

export const payloadsIn = (list: List): Iterable<Payload> => inList(list, {});

function* inStatements(whole: List): Iterable<Payload> {
  const { items, keys } = whole;
  const lists = items.filter(isList);
  const call = keys?.length === 1 && /^edge_?index$/i.test(String(keys[0])) ? 'tensor' : undefined;
  if (lists.length === 1 && !keys?.some((key) => /^(n|v|nodes|vertices)$/i.test(String(key))))
    yield* inList(lists[0], { call });
  else if (keys && (lists.every(isFlat) || keys.some((key) => /^(e|edges)$/i.test(String(key)))))
    yield { object: whole };
  else if (keys || lists.every((list) => isDeep(list) && !isObject(list) && list.bracket === '['))
    for (const list of lists) yield* inList(list, {});
  else yield* inList(whole, {});
}

/** The graphs of a text that is a literal, or nothing if it is none. */
export function literalPayloads(text: string): Iterable<Payload> | undefined {
  const lines = sampleLines(text, 500);
  // Sizes may be assigned first, as in `Z = 7;`.
  const start = lines
    .slice(0, 8)
    .join(' ')
    .replace(/^(\w+ ?:?= ?\d+[;,]* )+(?=\w+ ?:?=)/, '');
  if (!STARTS_LITERAL.test(start) && !/^(n|v) ?=.*\b(e|edges) ?= ?[[({]/i.test(start)) return undefined;
  // In LGL, tuples under a comment that is one are labels.
  if (/^# ?\(\S*\)\n/.test(text.slice(0, 200))) return undefined;
  // Two tuples on each line are the labels of an edge in a grid.
  const tuples = TWO_TUPLES.exec(lines[0]);
  if (tuples && (tuples[1] !== ',' || (lines.length > 1 && !lines[0].endsWith(',')))) return undefined;
  const isSure = SURELY_LITERAL.test(lines[0]);
  let whole: List;
  try {
    whole = parseLiteral(text.replace(/^\s*(const|let|var) /, ''));
  } catch (error) {
    if (isSure) throw error;
    return undefined;
  }
  const stray = whole.items.find((item, i) => !isList(item) && whole.keys?.[i] === undefined);
  if (stray !== undefined && isSure)
    throw badLine(whole.line, 'there is text outside the brackets of this list');
  // "[a] [b]" and "f(x) g(y)" are labels too.
  const [first, second] = whole.items;
  const isPairOfLabels =
    isList(first) && isList(second) && first.line === second.line && first.items.length === 1;
  const isJoined = (isList(first) && first.bracket === '>') || isList(whole.keys?.[0]);
  return stray !== undefined || ((isPairOfLabels || isJoined) && !isSure) ? undefined : inStatements(whole);
}
