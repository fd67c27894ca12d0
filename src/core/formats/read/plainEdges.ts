// The usual form of a large graph, two plain numbers on each line, read straight from its bytes. Any file that
// could be something else, or deserves a warning, is left to the general readers, which need not load otherwise.
import { fillRows, withLabels } from '../../graph/graph.ts';
import { simplifyInPlace } from '../../graph/simplify.ts';
import { instantiate, type Kernel } from '../../wasm/instantiate.ts';
import { kernel } from '../../wasm/pairs.generated.ts';
import { LIMITS, MAX_LINKED_ITEMS } from '../limits.ts';
import { formatOfName } from '../list.ts';
import { HeaderSigns } from './headerSigns.ts';
import { droppedWarnings, type GraphFile, type ReadOptions } from './reading.ts';
import { vertexTableIn } from './vertexTable.ts';

interface Scanner {
  scan(at: number, end: number, out: number): number;
}

const NEWLINE = 10;
const BLOCK = 1 << 16;
/** Where the kernel puts a block's numbers, each of which took two bytes or more. */
const OUT = BLOCK + 16;
/** Fewer lines could be a small alist. */
const MIN_EDGES = 10;
/** Comments in ASCII, but for those that name another format, or KONECT's bipartite graphs. */
const COMMENTS = /^(?:(?:#(?! adjlist:| qc:)|%(?! bip| metis:|%*\s*MatrixMarket))[\t -~]*\r?\n)*/i;

/**
 * The file's numbers, a block at a time, each valid until the next. They end early, with undefined, at anything
 * else. Scanning twice costs less than the memory to keep them.
 */
function* blocksOf(
  bytes: Uint8Array,
  { exports, buffer }: Kernel<Scanner>,
): Generator<Int32Array | undefined> {
  const block = new Uint8Array(buffer);
  let at = COMMENTS.exec(String.fromCharCode(...bytes.subarray(0, 4096)))?.[0].length ?? 0;
  while (at < bytes.length) {
    const end = at + BLOCK < bytes.length ? bytes.lastIndexOf(NEWLINE, at + BLOCK) + 1 : bytes.length;
    if (end <= at) return yield undefined;
    block.set(bytes.subarray(at, end));
    block[end - at] = NEWLINE;
    const count = exports.scan(0, end - at + 1, OUT);
    if (count < 0) return yield undefined;
    if (count > 0) yield new Int32Array(buffer, OUT, count);
    at = end;
  }
}

/** Adds to the degree of each id, and gives the bits that the ids use. An id past the table is only in those. */
function tally(ends: Int32Array, degrees: Int32Array): number {
  let bits = 0;
  for (let i = 0; i < ends.length; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    bits |= u | v;
    degrees[u]++;
    degrees[v] += u === v ? 0 : 1;
  }
  return bits;
}

/** Gives the ids in use, and moves the degree of each to `offsets`, leaving its vertex in its place. */
function rankIds(degrees: Int32Array, offsets: Int32Array): Int32Array {
  const ids = new Int32Array(degrees.length);
  let count = 0;
  for (let id = 0; id < degrees.length; id++) {
    if (degrees[id] === 0) continue;
    offsets[count + 1] = degrees[id];
    degrees[id] = count;
    ids[count++] = id;
  }
  return ids.subarray(0, count);
}

function renumber(ends: Int32Array, vertexOf: Int32Array): void {
  for (let i = 0; i < ends.length; i++) ends[i] = vertexOf[ends[i]];
}

/** Follows the range of each column for as long as one of them counts up from the start, as a matrix's rows do. */
class Spans {
  private readonly least = [2, 2];
  private readonly most = [0, 0];
  private readonly isCounting = [true, true];

  add(ends: Int32Array): void {
    const { least, most, isCounting } = this;
    for (let side = 0; side < 2 && isCounting.includes(true); side++) {
      let [low, high, counts] = [least[side], most[side], isCounting[side]];
      for (let i = side; i < ends.length; i += 2) {
        counts &&= (ends[i] - high) >>> 0 <= 1;
        low = Math.min(low, ends[i]);
        high = Math.max(high, ends[i]);
      }
      [least[side], most[side], isCounting[side]] = [low, high, counts];
    }
  }

  /** Whether the columns start together and end apart. A short list can afford the closer look in any case. */
  areAxes(edges: number): boolean {
    const { least, most, isCounting } = this;
    return isCounting.includes(true) && least[0] === least[1] && (most[0] !== most[1] || edges < 5000);
  }
}

interface Survey {
  readonly edges: number;
  /** By id. */
  readonly degrees: Int32Array;
  readonly firstLine: readonly number[];
  /** Whether the pairs could be the rows and columns of a matrix's entries. */
  readonly couldBeEntries: boolean;
  /** Of the rows below a first line “0 1”. */
  readonly signs: HeaderSigns;
}

function survey(bytes: Uint8Array, scanner: Kernel<Scanner>): Survey | undefined {
  // A power of two, so that the bits of the ids tell whether they fit. Pages that are never written cost nothing.
  const degrees = new Int32Array(2 ** Math.min(32 - Math.clz32(bytes.length), 24));
  let [edges, bits] = [0, 0];
  let firstLine: number[] | undefined;
  const spans = new Spans();
  const signs = new HeaderSigns();
  for (const ends of blocksOf(bytes, scanner)) {
    if (!ends || (bytes.length <= BLOCK && vertexTableIn(ends))) return undefined;
    firstLine ??= [ends[0], ends[1]];
    bits |= tally(ends, degrees);
    spans.add(ends);
    if (firstLine[0] === 0 && firstLine[1] === 1) signs.add(edges === 0 ? ends.subarray(2) : ends);
    edges += ends.length / 2;
    if (bits >= degrees.length || edges > LIMITS.edges) return undefined;
  }
  return (
    firstLine && {
      edges,
      degrees: degrees.subarray(0, bits + 1),
      firstLine,
      couldBeEntries: spans.areAxes(edges),
      signs,
    }
  );
}

export function readPlainEdges(bytes: Uint8Array, options: ReadOptions): GraphFile | undefined {
  const { name = '', format = 'edges', z, as, columns, shifts, multigraph } = options;
  const hint = options.format ?? formatOfName(name) ?? format;
  if (
    !['edges', 'csv', 'tsv'].includes(hint) ||
    (options.skip ?? options.separator ?? z ?? as ?? columns ?? shifts ?? options.puncture) !== undefined ||
    bytes.length > LIMITS.bytes
  )
    return undefined;
  const scanner = instantiate<Scanner>(kernel, OUT + 2 * BLOCK + 16);
  const found = scanner && survey(bytes, scanner);
  if (!found || found.edges < MIN_EDGES) return undefined;

  const { edges, degrees, firstLine } = found;
  const [n, m] = firstLine;
  const [degreeOfN, degreeOfM, degreeOfTwo] = [degrees[n], degrees[m], degrees[2]];
  const room = new Int32Array(degrees.length + 1);
  const ids = rankIds(degrees, room);
  const vertices = ids.length;
  const isPendant = degreeOfN === 1 || degreeOfM === 1;
  const couldBeSizes =
    n >= vertices - 2
      ? Math.abs(m - edges + 1) <= 1 || 2 * m === edges - 1 || isPendant
      : m === edges - 1 && isPendant;
  // pandas' header "0 1" above a regular graph, one that has neither vertex, or rows with a rule that it breaks.
  const isRegularBelow = 2 * (edges - 1) === degreeOfTwo * (vertices - Number(degreeOfN === 1));
  const couldBeHeader =
    n === 0 &&
    m === 1 &&
    (isRegularBelow || degreeOfN + degreeOfM === 2 || found.signs.rule(vertices) !== undefined);
  const couldBeAlist = Math.min(n, m) > 1 && ids[vertices - 1] === Math.max(n, m) && 2 * edges > n + m;
  const couldBeNeighbours = edges === vertices && degreeOfN === 2 && degreeOfM === 2;
  if (
    couldBeSizes ||
    couldBeAlist ||
    couldBeHeader ||
    couldBeNeighbours ||
    found.couldBeEntries ||
    vertices > LIMITS.vertices
  )
    return undefined;

  const keepsNumbers = ids[vertices - 1] === vertices - 1;
  function* edgesByVertex(blocks: Iterable<Int32Array>): Generator<Int32Array> {
    for (const ends of blocks) {
      if (!keepsNumbers) renumber(ends, degrees);
      yield ends;
    }
  }
  const offsets = room.slice(0, vertices + 1);
  const targets = fillRows(offsets, edgesByVertex(blocksOf(bytes, scanner) as Iterable<Int32Array>));
  const listed = { vertices, edges, offsets, targets };
  // Only a link has a use for loops and repeats that were not asked for.
  const merged = multigraph === false && edges > MAX_LINKED_ITEMS ? simplifyInPlace(listed) : undefined;
  const bare = merged?.graph ?? listed;
  const graph = keepsNumbers ? bare : withLabels(bare, () => Array.from(ids, String));
  return {
    format,
    graphs: [
      () => ({
        graph,
        warnings: merged ? droppedWarnings(merged) : [],
        how: 'an edge list',
        columns: [0, 1],
      }),
    ],
  };
}
