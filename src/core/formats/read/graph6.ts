// McKay's graph6, sparse6 and digraph6: a graph on each line, six bits in each character from "?" to "~".

import { pairCount } from '../../arithmetic/integers.ts';
import { graphFromEnds } from '../../graph/graph.ts';
import { countOf, formatCount, quote } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import {
  badLine,
  checkWhole,
  cutShort,
  IGNORED_DIRECTION,
  type Reading,
  type Readings,
  type ReadOptions,
} from './reading.ts';
import { startsComment } from './scanner.ts';

export const GRAPH6_HEADER = /^>>(graph6|sparse6|digraph6)<</;

const groupAt = (code: string, index: number): number => code.charCodeAt(index) - 63;

/** The number of vertices, which takes one, four or eight characters, and the data after it. */
function splitSize(code: string): { vertices: number; data: string } | undefined {
  const [start, end] = code[0] !== '~' ? [0, 1] : code[1] !== '~' ? [1, 4] : [2, 8];
  if (code.length < end) return undefined;
  let vertices = 0;
  for (let i = start; i < end; i++) vertices = 64 * vertices + groupAt(code, i);
  return { vertices, data: code.slice(end) };
}

const matrixBits = (vertices: number, directed: boolean): number =>
  directed ? vertices * vertices : pairCount(vertices);

export function hasGraph6Length(code: string): boolean {
  const parts = splitSize(code);
  return parts !== undefined && parts.data.length === Math.ceil(matrixBits(parts.vertices, false) / 6);
}

/** graph6 lists the upper triangle by columns; digraph6 lists the whole matrix by rows. */
function matrixEdges(vertices: number, data: string, directed: boolean, line: number): EdgeBuffer {
  const bits = matrixBits(vertices, directed);
  const needed = Math.ceil(bits / 6);
  if (data.length !== needed) {
    const cause = `${countOf(vertices, 'vertex', 'vertices')} take ${countOf(needed, 'character')} of graph6 data, and there ${data.length === 1 ? 'is' : 'are'} ${data.length}`;
    throw badLine(
      line,
      `the data ${data.length < needed ? 'stops short' : 'runs on'}: ${cause}`,
      'A lone word is read as graph6. If it is that, copy it again in full. An edge list has two labels on each line.',
    );
  }
  const edges = new EdgeBuffer();
  let v = directed ? 0 : 1;
  let firstBit = 0;
  for (let index = 0; index < needed; index++) {
    for (let group = groupAt(data, index); group > 0; group ^= (2 ** 31) >>> Math.clz32(group)) {
      const bit = 6 * index + Math.clz32(group) - 26;
      if (bit >= bits) throw badLine(line, 'the last character is damaged: its padding is not zero');
      while (bit >= firstBit + (directed ? vertices : v)) {
        firstBit += directed ? vertices : v;
        v++;
      }
      edges.add(bit - firstBit, v);
    }
  }
  return edges;
}

/** Each item is a bit that advances the current vertex, then a number: a neighbour, or a vertex to jump to. */
function sparseEdges(vertices: number, data: string, onBadEnd: () => void): EdgeBuffer {
  const width = 32 - Math.clz32(Math.max(vertices - 1, 0));
  const edges = new EdgeBuffer();
  const bits = 6 * data.length;
  let at = 0;
  const take = (count: number): number => {
    let value = 0;
    for (const end = at + count; at < end; at++) {
      value = 2 * value + ((groupAt(data, Math.floor(at / 6)) >> (5 - (at % 6))) & 1);
    }
    return value;
  };
  let used = 0;
  for (let v = 0; at + width < bits; ) {
    v += take(1);
    const x = take(width);
    if (x >= vertices || v >= vertices) break;
    if (x > v) v = x;
    else {
      edges.add(x, v);
      used = at;
    }
  }
  // What follows the last edge is padding: less than a character, and all ones but perhaps for its first bit.
  const padding = bits - used;
  at = used + 1;
  if (padding >= 6 || (padding > 1 && take(padding - 1) !== 2 ** (padding - 1) - 1)) {
    onBadEnd();
  }
  return edges;
}

function readLine(code: string, line: number, options: ReadOptions): Reading {
  if (code[0] === ';')
    throw badLine(line, 'incremental sparse6 is not read', 'Convert the file with nauty: copyg -s.');
  const body = code.replace(/^[:&]/, '');
  const stray = /[^?-~]/.exec(body);
  if (stray) throw badLine(line, `${quote(stray[0])} cannot occur in graph6 or sparse6`);
  const parts = splitSize(body);
  if (!parts) throw cutShort(line, 'the data stops short, inside the number of vertices');
  const { vertices, data } = parts;
  checkLimit('vertices', vertices);
  const directed = code[0] === '&';
  const warnings = directed ? [IGNORED_DIRECTION] : [];
  const onBadEnd = (): void => {
    const sign = `Line ${formatCount(line)} does not end as sparse6 should.`;
    checkWhole(sign, options);
    warnings.push(sign);
  };
  const edges =
    code[0] === ':' ? sparseEdges(vertices, data, onBadEnd) : matrixEdges(vertices, data, directed, line);
  return { graph: graphFromEnds(vertices, edges.ends), warnings };
}

export function* readGraph6(text: string, options: ReadOptions = {}): Readings {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const trimmed = text.slice(start, end).trim();
    const code = trimmed[0] === '>' ? trimmed.replace(GRAPH6_HEADER, '') : trimmed;
    const number = line;
    start = end + 1;
    if (!code || startsComment(code, 0)) continue;
    const read = (): Reading => readLine(code, number, options);
    read.code = code;
    yield read;
  }
}
