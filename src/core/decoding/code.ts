import { tinyCycle } from '../cycles/tiny.ts';
import { GirthError, setTo } from '../errors.ts';
import { degree, type Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { parityRank } from '../ldpc/rank.ts';
import type { OnProgress } from '../progress.ts';
import { countOf, formatCount } from '../text.ts';
import { keyedWord } from './noise.ts';

const MAX_DECODED_EDGES = 10_000_000;

/** A simple Tanner graph that can carry information. */
export interface Code {
  readonly graph: Graph;
  readonly length: number;
  /** A lower bound unless `isRateExact`. */
  readonly dimension: number;
  /** Information bits for each bit that is sent. */
  readonly rate: number;
  readonly isRateExact: boolean;
}

export function largestDegree(graph: Graph, from: number, to: number): number {
  let largest = 0;
  for (let v = from; v < to; v++) largest = Math.max(largest, degree(graph, v));
  return largest;
}

function checkedLength(graph: Graph): number {
  const { variables, edges } = graph;
  if (variables === undefined) {
    const { bipartite } = findComponents(graph);
    const why = bipartite
      ? 'nothing says which vertices are bits and which are checks'
      : 'it has a cycle of odd length, so it does not divide into bits and checks';
    throw new GirthError(
      'bad-file',
      `This graph is not a code: ${why}.`,
      `Give a parity-check matrix, such as an alist or a .qc file${bipartite ? ', or read this one as a code' : ''}.`,
      bipartite ? [setTo('as', 'code')] : [],
    );
  }
  if (graph.nonBinary) {
    throw new GirthError(
      'impossible',
      'This code is not binary, and only binary codes are decoded.',
      'Its girth and short cycles are those of its Tanner graph: use analyze.',
    );
  }
  if (edges > MAX_DECODED_EDGES) {
    const message = `This code has ${formatCount(edges)} edges, and at most ${formatCount(MAX_DECODED_EDGES)} can be decoded.`;
    throw new GirthError('too-large', message, 'Take a shorter code.');
  }
  if (tinyCycle(graph)) {
    throw new GirthError(
      'bad-file',
      'A check lists the same bit twice.',
      'Turn multigraph off, to merge them.',
    );
  }
  return variables;
}

function checkRate(dimension: number, sent: number): void {
  if (dimension <= sent) return;
  throw new GirthError(
    'impossible',
    `This code would have a rate above 1: it sends only ${countOf(sent, 'bit')} for ${formatCount(dimension)} of information.`,
    'Puncture no more bits than it has independent checks.',
    [{ label: 'Send every bit', parameters: { puncture: 'none' } }],
  );
}

/** Refuses a graph that is no code, or whose rate is 0 or above 1. */
export function codeOf(graph: Graph, progress?: OnProgress, knownRank?: number): Code {
  const length = checkedLength(graph);
  const rank = knownRank ?? parityRank(graph, length, progress);
  const dimension = length - (rank ?? graph.vertices - length);
  const sent = length - (graph.punctured?.length ?? 0);
  if (dimension <= 0) {
    throw new GirthError(
      'impossible',
      rank === undefined
        ? 'This code has no fewer checks than bits, and is too large for its rate to be found.'
        : `This code has rate 0: its checks fix all of its ${countOf(length, 'bit')}, so it carries no information.`,
      'Give a matrix with fewer independent rows than columns. Perhaps this one is transposed.',
    );
  }
  checkRate(dimension, sent);
  return { graph, length, dimension, rate: dimension / sent, isRateExact: rank !== undefined };
}

/** 64 bits that tell one code from another, to keep its counts under. */
export function fingerprint({ graph: { offsets, targets, punctured = [] }, length }: Code): string {
  let [first, second] = [length, punctured.length];
  for (const list of [offsets, targets, punctured]) {
    for (let i = 0; i < list.length; i++) [first, second] = [second, keyedWord(first, second, list[i])];
  }
  return [first, second].map((word) => (word >>> 0).toString(36)).join('-');
}

/** The checks that these bits leave unsatisfied when they alone are 1, in ascending order. */
export function oddChecks({ offsets, targets }: Graph, bits: Iterable<number>): number[] {
  const odd = new Set<number>();
  for (const bit of bits) {
    for (let arc = offsets[bit]; arc < offsets[bit + 1]; arc++) {
      if (!odd.delete(targets[arc])) odd.add(targets[arc]);
    }
  }
  return [...odd].sort((a, b) => a - b);
}
