// GRAPE's record of a graph lists the neighbours of one vertex from each orbit of a group of automorphisms.
import { checkLimit } from '../limits.ts';
import { badLine } from './reading.ts';
import { isList, type List, type Value } from './sheet/literal.ts';

const numbersIn = (list: Value | undefined): number[] => (isList(list) ? list.items.map(Number) : []);

/** Each of GAP's permutations, such as (1,2,3)(4,5), as the images of the points that it moves. */
const generatorsIn = (group: string): Map<number, number>[] =>
  Array.from(group.replace(/\s/g, '').matchAll(/(?:\([\d,]+\))+/g), ([cycles]) => {
    const images = new Map<number, number>();
    for (const cycle of cycles.slice(1, -1).split(')(')) {
      const points = cycle.split(',').map(Number);
      for (const [i, point] of points.entries()) images.set(point, points[(i + 1) % points.length]);
    }
    return images;
  });

/** The neighbours of every vertex: those of g(v) are the images under g of those of v. */
export function grapeLists({ line, keys = [], items }: List, adjacencies: List): List {
  const [group, order, representatives] = ['group', 'order', 'representatives'].map(
    (key) => items[keys.indexOf(key)],
  );
  if (typeof order !== 'number' || representatives === undefined || adjacencies.items.length === order)
    return adjacencies;
  checkLimit('vertices', order);
  const lists = new Map(numbersIn(representatives).map((v, i) => [v, numbersIn(adjacencies.items[i])]));
  const generators = typeof group === 'string' ? generatorsIn(group) : [];
  let arcs = 0;
  for (const [vertex, list] of lists) {
    arcs += list.length;
    checkLimit('edges', arcs / 2);
    for (const images of generators) {
      const image = (v: number): number => images.get(v) ?? v;
      if (!lists.has(image(vertex))) lists.set(image(vertex), list.map(image));
    }
  }
  const listOf = (_: unknown, v: number): List => {
    const list = lists.get(v + 1);
    if (list && lists.size === order) return { line, bracket: '[', items: list };
    throw badLine(
      line,
      `the group of this GRAPE record does not take its representatives to its ${order} vertices`,
      'Print the graph with its generators, or print NewGroupGraph(Group(()), graph).',
    );
  };
  return { ...adjacencies, items: Array.from({ length: order }, listOf) };
}
