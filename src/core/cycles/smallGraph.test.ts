import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ring } from '../../testing/graphs.ts';
import { graphOf } from '../../testing/oracles.ts';
import { NAMED } from '../../testing/symmetric.ts';
import { graph6Of } from '../formats/write/graph6.ts';
import { findComponents } from '../graph/search.ts';
import { simplify } from '../graph/simplify.ts';
import { shortestCycle } from './exact.ts';
import { measureSmallGraph } from './smallGraph.ts';

const sparse = fc
  .integer({ min: 1, max: 32 })
  .chain((n) =>
    fc
      .array(fc.noBias(fc.tuple(fc.nat(n - 1), fc.nat(n - 1))), { maxLength: 2 * n, size: 'max' })
      .map((pairs) => simplify(graphOf(n, pairs)).graph),
  );

test('a small graph has the figures that it has when stored', () => {
  fc.assert(
    fc.property(sparse, (graph) => {
      expect(measureSmallGraph(graph6Of(graph))).toEqual({
        vertices: graph.vertices,
        edges: graph.edges,
        components: findComponents(graph).sizes.length,
        girth: shortestCycle(graph).cycle?.length ?? null,
      });
    }),
    { numRuns: 1000, examples: [[ring(31)], [ring(32)], [NAMED.mcgee], [NAMED.tutteCoxeter]] },
  );
});

test('anything else is left to the reader', () => {
  for (const code of ['?', 'B', 'Bww', 'Bx', 'C1', 'Cé', ':Fa@x^', '&B?o', graph6Of(ring(33))])
    expect(measureSmallGraph(code), code).toBeUndefined();
});
