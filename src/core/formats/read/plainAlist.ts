// The usual form of a long code, an alist with a line for each list, read straight from its bytes: its lists are
// the stored graph's rows. Anything else is left to readings/alist.ts, which need not load otherwise.
import type { Graph } from '../../graph/graph.ts';
import { formatCount } from '../../text.ts';
import { LIMITS } from '../limits.ts';
import { formatOfName } from '../list.ts';
import type { GraphFile, ReadOptions } from './reading.ts';

/** A shorter file could have another reading. */
const MIN_COLUMNS = 200;
const SETTINGS = [
  'as',
  'columns',
  'separator',
  'skip',
  'z',
  'shifts',
  'first',
  'puncture',
  'encoding',
] as const;
const [TAB, NEWLINE, RETURN, SPACE, ZERO] = [9, 10, 13, 32, 48];

class Lines {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Fills into[from … to − 1], if the next line has just so many numbers from 1 to `most`, and then only zeros. */
  read(into: Int32Array, from: number, to: number, most: number): boolean {
    const { bytes } = this;
    let { at } = this;
    for (let value = -1, byte = 0; byte !== NEWLINE; at++) {
      byte = at < bytes.length ? bytes[at] : NEWLINE;
      if ((byte - ZERO) >>> 0 < 10) {
        value = 10 * Math.max(value, 0) + byte - ZERO;
        if (value > most) return false;
        continue;
      }
      if (
        byte !== SPACE &&
        byte !== NEWLINE &&
        byte !== TAB &&
        (byte !== RETURN || bytes[at + 1] !== NEWLINE)
      )
        return false;
      if (value >= 0 && value > 0 !== from < to) return false;
      if (value > 0) into[from++] = value;
      value = -1;
    }
    this.at = at;
    return from === to;
  }
}

/** Sums the weights in place. False if the heaviest is another, or there are too many. */
function sumWeights(offsets: Int32Array, from: number, to: number, heaviest: number): boolean {
  const isMet = offsets.subarray(from + 1, to + 1).includes(heaviest);
  for (let v = from; v < to; v++) {
    offsets[v + 1] += offsets[v];
    if (offsets[v + 1] > 2 * LIMITS.edges) return false;
  }
  return isMet;
}

/** Reads the lists of the vertices from … to − 1, whose entries count `count` vertices from `first` on. */
function readLists(lines: Lines, graph: Graph, [from, to]: number[], first: number, count: number): boolean {
  const { offsets, targets } = graph;
  for (let v = from; v < to; v++) {
    if (!lines.read(targets, offsets[v], offsets[v + 1], count)) return false;
    let isSorted = true;
    for (let arc = offsets[v], previous = 0; arc < offsets[v + 1]; previous = targets[arc++]) {
      targets[arc] += first - 1;
      isSorted &&= previous <= targets[arc];
    }
    if (!isSorted) targets.subarray(offsets[v], offsets[v + 1]).sort();
  }
  return true;
}

function halvesAgree({ offsets, targets }: Graph, columns: number): boolean {
  const cursor = offsets.slice();
  for (let v = 0; v < columns; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const check = targets[arc];
      if (cursor[check] === offsets[check + 1] || targets[cursor[check]++] !== v) return false;
    }
  }
  return true;
}

export function readPlainAlist(bytes: Uint8Array, options: ReadOptions): GraphFile | undefined {
  const hint = options.format ?? formatOfName(options.name ?? '') ?? 'alist';
  if (hint !== 'alist' || SETTINGS.some((name) => options[name] !== undefined)) return undefined;
  if (bytes.length > LIMITS.bytes) return undefined;
  const lines = new Lines(bytes);
  const head = new Int32Array(4);
  if (!lines.read(head, 0, 2, LIMITS.vertices) || !lines.read(head, 2, 4, LIMITS.vertices)) return undefined;
  const [columns, rows, columnWeight, rowWeight] = head;
  const vertices = columns + rows;
  if (columns < MIN_COLUMNS || columns <= rows || vertices > Math.min(LIMITS.vertices, bytes.length))
    return undefined;

  const offsets = new Int32Array(vertices + 1);
  const hasWeights =
    lines.read(offsets, 1, columns + 1, columnWeight) &&
    lines.read(offsets, columns + 1, vertices + 1, rowWeight) &&
    sumWeights(offsets, 0, columns, columnWeight) &&
    sumWeights(offsets, columns, vertices, rowWeight);
  const edges = offsets[columns];
  if (!hasWeights || offsets[vertices] !== 2 * edges || edges > bytes.length) return undefined;

  const graph = { vertices, edges, offsets, targets: new Int32Array(2 * edges), variables: columns };
  const isPlain =
    readLists(lines, graph, [0, columns], columns, rows) &&
    readLists(lines, graph, [columns, vertices], 0, columns) &&
    bytes.subarray(lines.at).every((byte) => byte === NEWLINE || byte === RETURN || byte === SPACE) &&
    halvesAgree(graph, columns);
  if (!isPlain) return undefined;
  const how = `the alist of a ${formatCount(rows)} × ${formatCount(columns)} parity-check matrix`;
  return { format: 'alist', graphs: [() => ({ graph, warnings: [], how })] };
}
