import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGirth } from '../../../testing/oracles.ts';
import { degreeRange } from '../../graph/graph.ts';
import { parities } from '../../groups/homomorphism.ts';
import { groupNamed } from '../../groups/names.ts';
import { GroupTable } from '../../groups/table.ts';
import { liftedGraph } from '../../lifts/lift.ts';
import { createRng } from '../../rng.ts';
import { FREE, PartialLift } from './partialLift.ts';
import { LiftWalk } from './walk.ts';

/** The graph so far, with each free slot left empty. */
function expand(lift) {
  const { mate, voltage, ...rest } = lift.finished();
  return liftedGraph({
    ...rest,
    mate: mate.map((other, slot) => (other === FREE ? slot : other)),
    voltage: voltage.map((g, slot) => (mate[slot] === FREE ? 0 : g)),
  });
}

test('no state of the walk has a short cycle, whatever the group, base and parity', () => {
  const int = (min, max) => fc.integer({ min, max });
  const names = fc.constantFrom('C1', 'C2', 'C7', 'C12', 'C2xC2', 'C3:2.2', 'SL3', 'C7:3.2');
  const table = new GroupTable(24);
  fc.assert(
    fc.property(names, int(1, 9), int(3, 6), int(5, 10), fc.nat(), (name, base, degree, girth, seed) => {
      const group = groupNamed(name);
      const rng = createRng(seed);
      const options = [
        undefined,
        {},
        ...parities(group)
          .slice(1)
          .map((odd) => ({ odd })),
      ];
      const lift = new PartialLift(group, base, degree, table);
      const walk = new LiftWalk(
        lift,
        girth,
        rng,
        girth % 2 === 0 ? options[rng.below(options.length)] : undefined,
      );
      for (let steps = 0; steps < 40 && lift.free > 0; steps++) walk.step();
      const graph = expand(lift);
      expect(bruteGirth(graph) ?? Infinity).toBeGreaterThanOrEqual(girth);
      expect(2 * graph.edges).toBe((base * degree - lift.free) * group.order);
      expect(degreeRange(graph).maxDegree).toBeLessThanOrEqual(degree);
    }),
    { numRuns: 150 },
  );
});
