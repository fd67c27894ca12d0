// BookSim's anynet: `router 0 node 0 router 1 router 2`. The routers are the vertices, and the nodes their hosts.
import { checkHostCount, withHosts } from '../../networks/hosts.ts';
import { quote } from '../../text.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import { VertexNames } from './names.ts';
import type { Reading } from './reading.ts';
import { Scanner } from './scanner.ts';
import { isSymmetric, oneOfEachPair } from './sparseMatrix.ts';

export function readAnynet(text: string): Reading {
  const scanner = new Scanner(text);
  const routers = new VertexNames();
  const links = new EdgeBuffer();
  const warnings: string[] = [];
  /** A node may stand on its router's line, or begin a line that names the router, or both. */
  const routerOf = new Map<number, number>();
  while (scanner.nextLine()) {
    let first: { kind: string; number: number } | undefined;
    while (scanner.hasWord()) {
      const kind = scanner.word();
      // A number after a link is its latency.
      if (first && /^\d+$/.test(kind)) {
        if (Number(kind) !== 1) warnings[0] = 'The links have latencies, which were ignored.';
        continue;
      }
      if (kind !== 'router' && kind !== 'node')
        throw scanner.error(`expected “router” or “node”, not ${quote(kind)}`);
      const id = scanner.integer(`the number of a ${kind}`);
      const number = kind === 'router' ? routers.vertex(id) : id;
      if (!first) first = { kind, number };
      else if (first.kind === 'router' && kind === 'router') links.add(first.number, number);
      else if (first.kind === 'router') routerOf.set(number, first.number);
      else if (kind === 'router') routerOf.set(first.number, number);
      checkHostCount(routerOf.size);
    }
  }
  const ends = isSymmetric(routers.names.length, links.ends) ? oneOfEachPair(links.ends) : links.ends;
  const counts = new Int32Array(routers.names.length);
  for (const router of routerOf.values()) counts[router]++;
  const hosts = routers.order().map((router) => counts[router]);
  return {
    graph: withHosts(routers.toGraph(ends), hosts),
    warnings,
    how: 'BookSim anynet, with a vertex for each router',
  };
}
