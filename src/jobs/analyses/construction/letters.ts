// Which generator an edge is a step by, in the graphs that the first view does not need.
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import { groupOf } from '../../../core/groups/names.ts';
import { baseEdges, type Lift } from '../../../core/lifts/lift.ts';
import { generatorName } from '../../../core/ramanujan/generators.ts';
import { construct } from '../../../core/ramanujan/morgenstern/generators.ts';
import { fieldNumbering } from '../../../core/ramanujan/morgenstern/graph.ts';
import type { Count } from '../../../core/text.ts';

export interface Lettering {
  /** Each generator is followed by its inverse, unless it is its own. */
  readonly names: readonly string[];
  /** The generators that lead from one vertex to another: more than one along parallel edges. */
  between(from: Count, to: Count): number[];
}

/** A letter for each base edge. */
export function liftLetters(lift: Lift): Lettering {
  const { order, times, inverse } = groupOf(lift.group);
  const arcs = baseEdges(lift).flatMap(([u, v, g], index, { length }) => {
    const name = generatorName(index, length);
    const back = u === v && inverse[g] === g ? [] : [{ name: `${name}⁻¹`, u: v, v: u, g: inverse[g] }];
    return [{ name, u, v, g }, ...back];
  });
  return {
    names: arcs.map(({ name }) => name),
    between: (from, to) =>
      arcs.flatMap(({ u, v, g }, index) =>
        Math.floor(+from / order) === u && v * order + times(+from % order, g) === +to ? index : [],
      ),
  };
}

export function morgensternLetters(spec: RamanujanSpec): Lettering {
  const construction = construct(spec);
  const { generators } = construction;
  const { step } = fieldNumbering(construction);
  return {
    names: generators.map(({ name }) => name),
    between: (from, to) =>
      generators.flatMap(({ matrix }, index) => (step(+from, matrix) === +to ? index : [])),
  };
}
