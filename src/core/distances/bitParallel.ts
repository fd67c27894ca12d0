// Searches from a block of sources at once, a bit for each: a vertex's next row is the OR of its neighbours' rows.
import { type Block, type BlockSearch, weight } from './block.ts';
import { type Adjacency, BLOCK, BLOCK_BITS, ROW_WORDS, type Rows } from './rows.ts';

/** With more halves missing than one for each so many vertices, a sweep is the cheaper way to go on. */
const VERTICES_PER_HALF = 16;

/**
 * Whether one more layer reaches the few pairs that are left, as it does in most expanders. `to` holds the
 * latest layer from the block on. Of the rows before the block, only those that the answer needs are merged.
 */
function endsInNextLayer(
  { vertices, offsets, targets }: Adjacency,
  rows: Rows,
  from: Int32Array,
  to: Int32Array,
  { first, missing }: Block,
): boolean {
  if (missing * VERTICES_PER_HALF > vertices) return false;
  const isNextTo = (v: number, word: number, wanted: number): boolean => {
    let left = wanted;
    for (let arc = offsets[v]; arc < offsets[v + 1] && left !== 0; arc++) {
      const w = targets[arc];
      if (w < first) rows.sweep(from, to, w, w + 1, false);
      left &= ~to[w * ROW_WORDS + word];
    }
    return left === 0;
  };
  for (const v of rows.list.subarray(0, rows.unfinished(to, first, vertices))) {
    for (let word = 0; word < ROW_WORDS; word++) {
      const wanted = ~to[v * ROW_WORDS + word];
      if (wanted !== 0 && !isNextTo(v, word, wanted)) return false;
    }
  }
  return true;
}

/** Whether the queue is sure to hold the next layer. */
function fits({ offsets }: Adjacency, queue: Int32Array, head: number, tail: number): boolean {
  let room = queue.length - tail;
  for (let at = head; at < tail && room >= 0; at++) {
    const v = queue[at] >> BLOCK_BITS;
    room -= offsets[v + 1] - offsets[v];
  }
  return room >= 0;
}

/** Starts the table afresh. The first layers of a block's searches are sparse, so their bits are set one by one. */
function fillFirstLayers(graph: Adjacency, rows: Rows, table: Int32Array, block: Block): void {
  const { queue } = rows;
  clear(table, block.sources);
  for (let source = 0; source < block.sources; source++) {
    queue[source] = ((block.first + source) << BLOCK_BITS) | source;
    table[queue[source] >> 5] |= 1 << source;
  }
  for (
    let head = 0, tail = block.sources;
    block.missing > 0 && head < tail && fits(graph, queue, head, tail);
  ) {
    [head, tail] = [tail, rows.push(table, head, tail)];
    block.recordLayer(rows.countFrom(head, tail, block.first) + rows.countFrom(head, tail, block.end));
  }
}

/** Bits with no source are set everywhere, so that a finished row is all ones. */
function clear(table: Int32Array, sources: number): void {
  table.fill(0);
  if (sources === BLOCK) return;
  for (let bit = sources; bit < BLOCK; bit++) table[bit >> 5] |= 1 << bit;
  for (let done = ROW_WORDS; done < table.length; done *= 2) table.copyWithin(done, 0, done);
}

/** For a connected graph with few layers, where nearly every row changes in each. */
export function sweepSearch(graph: Adjacency, rows: Rows): BlockSearch {
  const { vertices } = graph;
  const meanDegree = graph.targets.length / vertices;
  return (block) => {
    const { first, end } = block;
    let [from, to] = rows.tables;
    fillFirstLayers(graph, rows, from, block);
    for (; block.missing > 0; [from, to] = [to, from]) {
      // Whether half a vertex's neighbours are likely to leave no zero in its row.
      const nearlyFull = BLOCK * (block.missing / block.halves) ** (1 + meanDegree / 2) < 1;
      rows.sweep(from, to, first, vertices, nearlyFull);
      const missing = rows.unreached(to, first, end) + 2 * rows.unreached(to, end, vertices);
      block.recordLayer(block.missing - missing);
      // The rows before the block count for nothing, and serve only the next layer.
      if (missing === 0) return;
      if (endsInNextLayer(graph, rows, from, to, block)) return block.recordLayer(missing);
      rows.sweep(from, to, 0, first, nearlyFull);
    }
  };
}

/** For any graph. Only the rows that changed and their neighbours are merged: the rest are the same in both tables. */
export function bandSearch(graph: Adjacency, rows: Rows): BlockSearch {
  const { vertices, offsets, targets } = graph;
  const { list, gains } = rows;
  const listed = new Uint8Array(vertices);

  const addNeighbours = (changed: number): number => {
    let size = changed;
    for (let i = 0; i < changed; i++) listed[list[i]] = 1;
    for (let i = 0; i < changed; i++) {
      for (let arc = offsets[list[i]], last = offsets[list[i] + 1]; arc < last; arc++) {
        const w = targets[arc];
        if (listed[w] === 1) continue;
        listed[w] = 1;
        list[size++] = w;
      }
    }
    for (let i = 0; i < size; i++) listed[list[i]] = 0;
    return size;
  };

  return (block) => {
    let [from, to] = rows.tables;
    fillFirstLayers(graph, rows, from, block);
    for (let v = 0; v < vertices; v++) list[v] = v;
    for (let size = vertices; block.missing > 0 && size > 0; [from, to] = [to, from]) {
      rows.pull(from, to, size);
      let changed = 0;
      let halves = 0;
      for (let i = 0; i < size; i++) {
        halves += gains[i] * weight(list[i], block.first, block.end);
        if (gains[i] > 0) list[changed++] = list[i];
      }
      block.recordLayer(halves);
      size = addNeighbours(changed);
    }
  };
}
