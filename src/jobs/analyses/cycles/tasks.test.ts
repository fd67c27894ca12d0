import { describe, expect, it } from 'vitest';
import { petersen, ring } from '../../../testing/graphs.ts';
import { graphOf } from '../../../testing/oracles.ts';
import { createContext } from '../../runtime/inline.ts';
import { compare, methodSteps, searchFrom } from './tasks.ts';

describe('the tasks of the page', () => {
  it('accounts for every search of a long run, and keeps only the first', () => {
    const { steps, skipped, result } = methodSteps({ graph: ring(300), method: 'plus1' }, createContext());
    expect([steps.length, skipped, result.cycle.length]).toEqual([50, 250, 300]);
    expect(steps.filter(({ improved }) => improved)).toEqual([steps[0]]);
  });

  it('gives the two paths of BFS-cycle, and the cycle from where they part', () => {
    const lollipop = graphOf(5, [
      [0, 0],
      [0, 1],
      [1, 2],
      [1, 3],
      [2, 4],
      [3, 4],
    ]);
    expect(searchFrom({ graph: lollipop, vertex: 0 })).toMatchObject({
      reached: [0, 1, 2, 3, 4],
      paths: [
        [0, 1, 3],
        [0, 1, 2, 4],
      ],
      cycle: [1, 3, 4, 2],
    });
  });

  it('streams the methods side by side', () => {
    const partials = [];
    const runs = compare(
      { graph: petersen },
      createContext({ partial: (rows) => partials.push(rows.length) }),
    );
    expect(partials).toEqual([1, 2, 3, 4]);
    expect(runs[0]).toMatchObject({ method: 'exact', result: { cycle: { length: 5 } } });
  });
});
