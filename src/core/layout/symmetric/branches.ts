// A tree hung from its centre, with equal branches spread evenly about the root, and facing each other below it.
import { gcd } from '../../arithmetic/integers.ts';
import { degree, type Graph, neighbours } from '../../graph/graph.ts';
import { breadthFirst } from '../../graph/search.ts';

interface Branches {
  /** By vertex. One more, past the last, stands in the middle of the central edge if there is one. */
  readonly children: number[][];
  /** Parents before children, from the root. */
  readonly order: number[];
}

/** The one or two vertices that have no more than half of the tree in any branch. */
function centroid(tree: Graph): number[] {
  const { order, parent } = breadthFirst(tree, 0);
  const size = new Int32Array(tree.vertices).fill(1);
  for (const v of order.slice(1).reverse()) size[parent[v]] += size[v];
  const lowest = order.reduce((found, v) => (2 * size[v] >= tree.vertices ? v : found));
  return 2 * size[lowest] === tree.vertices ? [lowest, parent[lowest]] : [lowest];
}

function aboutCentre(tree: Graph): Branches {
  const middle = centroid(tree);
  const children: number[][] = Array.from({ length: tree.vertices }, () => []);
  const order = middle.length === 2 ? [children.push(middle) - 1, ...middle] : [...middle];
  const seen = new Set(order);
  for (const v of order) {
    if (v === tree.vertices) continue;
    children[v] = [...neighbours(tree, v)].filter((w) => !seen.has(w));
    for (const w of children[v]) order.push(w);
    seen.add(v);
  }
  return { children, order };
}

/** The items of each key, in order of the keys. */
function grouped(items: number[], key: Int32Array): number[][] {
  const groups: number[][] = [];
  for (const item of [...items].sort((a, b) => key[a] - key[b])) {
    if (groups.length === 0 || key[groups[groups.length - 1][0]] !== key[item]) groups.push([]);
    groups[groups.length - 1].push(item);
  }
  return groups;
}

/** Equal branches in pairs from the outside in, the second of each flipped, and those left over between. */
function facing(groups: number[][], isFlipped: Uint8Array): { row: number[]; unpaired: number[] } {
  const left = groups.flatMap((group) => group.slice(0, group.length >> 1));
  const right = groups.flatMap((group) => group.slice(group.length - (group.length >> 1)));
  const unpaired = groups.filter(({ length }) => length % 2 === 1).map((group) => group[group.length >> 1]);
  for (const v of right) isFlipped[v] = 1;
  // The largest of those left over goes in the middle, so that a long limb runs straight.
  const middle = [
    ...unpaired.filter((_, i) => i % 2 === 0),
    ...unpaired.filter((_, i) => i % 2 === 1).reverse(),
  ];
  return { row: [...left, ...middle, ...right.reverse()], unpaired };
}

interface ArrangedTree extends Branches {
  /** By vertex: 1 if its branch is drawn the other way round from its parent's. */
  readonly isFlipped: Uint8Array;
  /** How often the branches at the root repeat, and whether each repeat is its own mirror image. */
  readonly turns: number;
  readonly mirrored: boolean;
}

/** `graph` may add loops and parallel edges to the tree. */
export function arrangeTree(graph: Graph, tree: Graph): ArrangedTree {
  const { children, order } = aboutCentre(tree);
  const [root] = order;
  const shape = new Int32Array(children.length);
  const isFlipped = new Uint8Array(children.length);
  const isEven = new Uint8Array(children.length);
  const shapes = new Map<string, number>();
  let turns = 1;
  for (const v of [...order].reverse()) {
    const groups = grouped(children[v], shape);
    // With a vertex's degree and loops, its children's give the multiplicity of the edge to its parent.
    const own =
      v < graph.vertices ? [degree(graph, v), neighbours(graph, v).filter((w) => w === v).length] : [];
    const name = `${own} ${groups.map((group) => `${shape[group[0]]}×${group.length}`)}`;
    shape[v] = shapes.get(name) ?? shapes.set(name, shapes.size).size - 1;
    if (v === root) turns = groups.map(({ length }) => length).reduce(gcd, 0) || 1;
    const sectors = Array.from({ length: turns }, (_, sector) =>
      facing(
        groups.map((group) =>
          group.slice((sector * group.length) / turns, ((sector + 1) * group.length) / turns),
        ),
        isFlipped,
      ),
    );
    children[v] = sectors.flatMap(({ row }) => row);
    const [{ unpaired }] = sectors;
    isEven[v] = Number(unpaired.length < 2 && unpaired.every((w) => isEven[w]));
  }
  return { children, order, isFlipped, turns, mirrored: isEven[root] === 1 };
}
