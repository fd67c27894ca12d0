// Graphs whose symmetry is known.
import { edgePairs } from '../core/graph/graph.ts';
import { createRng, shuffle } from '../core/rng.ts';
import { completePairs, heawood, lcf, petersen, range, ringPairs, tutteCoxeter } from './graphs.ts';
import { graphOf } from './oracles.ts';

export const byRule = (n, joins) =>
  graphOf(
    n,
    completePairs(n).filter(([u, v]) => joins(u, v) || joins(v, u)),
  );

export function shuffled(graph, seed) {
  const names = range(graph.vertices);
  shuffle(names, createRng(seed));
  return graphOf(
    graph.vertices,
    edgePairs(graph).map((pair) => pair.map((v) => names[v])),
  );
}

export function union(graphs) {
  let vertices = 0;
  const pairs = graphs.flatMap((graph) => {
    const first = vertices;
    vertices += graph.vertices;
    return edgePairs(graph).map(([u, v]) => [first + u, first + v]);
  });
  return graphOf(vertices, pairs);
}

export const copies = (graph, count) => union(range(count).map(() => graph));

export function fullTree(children, depth) {
  const n = (children ** (depth + 1) - 1) / (children - 1);
  return graphOf(
    n,
    range(n - 1).map((v) => [v + 1, Math.floor(v / children)]),
  );
}

export const cube = (dimensions) => byRule(2 ** dimensions, (u, v) => ((u ^ v) & ((u ^ v) - 1)) === 0);

/** The two strongly regular graphs with parameters (16, 6, 2, 2). */
export const rook = byRule(16, (u, v) => u % 4 === v % 4 || u >> 2 === v >> 2);
export const shrikhande = byRule(16, (u, v) =>
  ['0,1', '1,0', '1,1'].includes(`${(u - v) & 3},${((u >> 2) - (v >> 2)) & 3}`),
);

/** The points and lines of the plane over the integers modulo a prime. */
export function projectivePlane(q) {
  const points = [
    ...range(q * q).map((i) => [1, i % q, Math.floor(i / q)]),
    ...range(q).map((i) => [0, 1, i]),
    [0, 0, 1],
  ];
  const n = points.length;
  const meet = (a, b) => (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) % q === 0;
  return byRule(2 * n, (u, v) => u < n && v >= n && meet(points[u], points[v - n]));
}

const fifths = (v) => [Math.floor(v / 25), Math.floor(v / 5) % 5, v % 5];

export const NAMED = {
  petersen,
  heawood,
  mcgee: lcf(24, [12, 7, -7]),
  tutteCoxeter,
  foster: lcf(90, [17, -9, 37, -37, 9, -17]),
  hoffmanSingleton: byRule(50, (u, v) => {
    const [[side, h, j], [other, i, k]] = [fifths(u), fifths(v)];
    return side === other ? h === i && k === (j + 1 + side) % 5 : side < other && k === (h * i + j) % 5;
  }),
};

export const paley = (q) => byRule(q, (u, v) => range(q).some((x) => (x * x) % q === u - v));

/** Pairs from eight things, joined if they meet, with joins and non-joins swapped across the border of a set. */
function switchedPairs(set) {
  const pairs = completePairs(8);
  const isIn = pairs.map(([a, b]) => set.some(([c, d]) => (a === c && b === d) || (a === d && b === c)));
  return byRule(28, (u, v) => pairs[u].some((end) => pairs[v].includes(end)) === (isIn[u] === isIn[v]));
}

/** The four strongly regular graphs with parameters (28, 12, 6, 4): the triangular graph and Chang's three. */
export const CHANG = [
  [],
  range(4).map((i) => [i, i + 4]),
  ringPairs(8),
  [...ringPairs(3), ...ringPairs(5, 3)],
].map(switchedPairs);

/** The cells of a random Latin square, joined within a row, a column or a symbol. Few have any symmetry. */
export function latinSquareGraph(n, seed) {
  const rng = createRng(seed);
  const cells = [];
  const unused = range(n).map(() => range(n));
  // Each row matches the columns with symbols that they lack, by augmenting paths.
  while (cells.length < n * n) {
    const columnOf = new Map();
    const match = (column, seen) =>
      unused[column].some((symbol) => {
        if (seen.has(symbol)) return false;
        const isFree = !columnOf.has(symbol) || match(columnOf.get(symbol), seen.add(symbol));
        return isFree && columnOf.set(symbol, column);
      });
    for (const symbols of unused) shuffle(symbols, rng);
    for (const column of range(n)) match(column, new Set());
    const start = cells.length;
    for (const [symbol, column] of columnOf) {
      cells[start + column] = symbol;
      unused[column].splice(unused[column].indexOf(symbol), 1);
    }
  }
  const inLine = (u, v) => u % n === v % n || Math.floor(u / n) === Math.floor(v / n);
  return byRule(n * n, (u, v) => inLine(u, v) || cells[u] === cells[v]);
}

export function randomTree(n, seed) {
  const rng = createRng(seed);
  return graphOf(
    n,
    range(n - 1).map((v) => [v + 1, rng.below(v + 1)]),
  );
}

export const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((first) =>
        permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

/** One of every graph on n vertices, with its group's order and orbits, by trying every renumbering. */
export function everyGraph(n) {
  const pairs = completePairs(n);
  const images = permutations(range(n));
  const bitOf = (u, v) => (u > v ? 1 << ((u * (u - 1)) / 2 + v) : bitOf(v, u));
  const bits = images.map((image) => Int32Array.from(pairs, ([u, v]) => bitOf(image[u], image[v])));
  const isSeen = new Uint8Array(2 ** pairs.length);
  const found = [];
  for (let mask = 0; mask >= 0; mask = isSeen.indexOf(0, mask)) {
    const edges = range(pairs.length).filter((edge) => (mask >> edge) & 1);
    const group = images.filter((_, i) => {
      let moved = 0;
      for (const edge of edges) moved |= bits[i][edge];
      isSeen[moved] = 1;
      return moved === mask;
    });
    const orbits = range(n).filter((v) => group.every((image) => image[v] >= v)).length;
    found.push({
      graph: graphOf(
        n,
        edges.map((edge) => pairs[edge]),
      ),
      order: BigInt(group.length),
      orbits,
    });
  }
  return found;
}
