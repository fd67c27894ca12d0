import type { Progress } from '../../core/progress.ts';
import type { Cost, GraphInput } from './mode.ts';

// All three are those of an edge list, the usual form of a large graph.
const MEGABYTES_A_SECOND = 10;
const MEMORY_PER_BYTE = 7;
const GZIP_RATIO = 3;

// Fitted to Cayley graphs of a million vertices and degrees 4 to 30.
const SECONDS_PER_ELEMENT = 3e-6;
const SECONDS_PER_EDGE = 6e-7;
const BYTES_PER_VERTEX = 100;
const BYTES_PER_EDGE = 22;

const FREE: Cost = { seconds: 0, megabytes: 0 };

/** Roughly what it takes to read or construct a graph and to measure it, known at once. */
export async function inputCost(input: GraphInput): Promise<Cost> {
  if (input.kind === 'graph') return FREE;
  if (input.kind === 'file') {
    const { bytes } = input;
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const megabytes = (bytes.length / 1e6) * (isGzip ? GZIP_RATIO : 1);
    return { seconds: megabytes / MEGABYTES_A_SECOND, megabytes: megabytes * MEMORY_PER_BYTE };
  }
  const size = (await import('../../core/links/graphLink.ts')).builtSize(input.text);
  if (!size) return FREE;
  const edges = (size.vertices * size.degree) / 2;
  return {
    seconds: size.listed * SECONDS_PER_ELEMENT + edges * SECONDS_PER_EDGE,
    megabytes: (size.vertices * BYTES_PER_VERTEX + edges * BYTES_PER_EDGE) / 1e6,
  };
}

/** Opening an input reports nothing on its way, so its estimate comes first. */
export async function openingProgress(input: GraphInput): Promise<Progress> {
  const stage = input.kind === 'link' ? 'Building the graph' : 'Reading the graph';
  return { stage, secondsLeft: (await inputCost(input)).seconds };
}
