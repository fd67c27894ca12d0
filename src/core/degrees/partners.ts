import { BoundedSearch } from '../graph/boundedSearch.ts';
import type { GrowingGraph } from '../graph/growing.ts';
import { type Partners, Standing } from '../graph/growth.ts';
import type { Demand } from './repair.ts';

/** Who may be joined to a vertex next, each as likely as its free stubs times `weight`. */
export function stubPartners(
  graph: GrowingGraph,
  { degrees, variables, k }: Demand,
  vertex: number,
  weight: (partner: number) => number = () => 1,
): Partners {
  const nearby = new BoundedSearch(graph);
  nearby.ball(vertex, k - 1);
  const free = (v: number): number => degrees[v] - graph.degree[v];
  const standing = Uint8Array.from(degrees, (_, v) => {
    if (variables !== undefined && v < variables === vertex < variables) return Standing.sameSide;
    if (nearby.inBall(v)) return Standing.tooNear;
    return free(v) > 0 ? Standing.allowed : Standing.full;
  });
  for (const v of graph.neighbours(vertex)) standing[v] = Standing.neighbour;
  standing[vertex] = Standing.self;

  const open = (v: number): boolean => free(vertex) > 0 && standing[v] === Standing.allowed;
  const weights = Float64Array.from(degrees, (_, v) => (open(v) ? free(v) * weight(v) : 0));
  const total = weights.reduce((sum, share) => sum + share, 0);
  return { standing, chance: total > 0 ? weights.map((share) => share / total) : weights };
}
