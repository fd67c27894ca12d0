import type { Search } from '../degrees/search.ts';
import { type Circulant, inRowOrder } from '../graph/circulants.ts';
import type { Group } from '../groups/group.ts';
import { Metacyclic } from '../groups/metacyclic.ts';
import type { Rng } from '../rng.ts';
import { type CodeGroup, groupsFor } from './groups.ts';
import { demandOf, nodesOf, type Profile, shrink } from './profile.ts';
import { VoltageSearch } from './voltageSearch.ts';

/** The steps a group gets in the first round, for each base edge. Each round gives as many more. */
const STEPS_PER_EDGE = 30;

/**
 * A quasi-cyclic code as the lift of a tiny base graph by a group. Cycles then come in orbits as large
 * as the group, so there are far fewer ways to go wrong, and shorter codes reach a given girth.
 * Which group suits a length is hard to foresee, so they take turns.
 */
export class LiftSearch implements Search {
  mostEdges = 0;
  restarts = -1;
  private attempt: VoltageSearch;
  private stepsLeft = 0;
  private readonly turns: Generator<[Group, number], never>;

  constructor(
    private readonly profile: Profile,
    private readonly k: number,
    sizes: readonly number[],
    private readonly rng: Rng,
  ) {
    this.turns = takeTurns(groupsFor(profile, sizes));
    this.attempt = this.begin();
  }

  get group(): CodeGroup {
    const { l, m, r } = this.attempt.lifted.group;
    return { z: l, r: m, twist: r };
  }

  advance(work: number): boolean {
    for (let spent = 0; spent < work; ) {
      const { lifted, edges } = this.attempt;
      const before = lifted.work;
      const complete = this.attempt.step();
      if (complete && !this.isDisconnected()) return true;
      spent += lifted.work - before;
      if (!complete) this.mostEdges = Math.max(this.mostEdges, edges.length * lifted.group.order);
      if (complete || --this.stepsLeft === 0) this.attempt = this.begin();
    }
    return false;
  }

  /** In row-major order. */
  circulants(): Circulant[] {
    const { lifted, edges } = this.attempt;
    const { z } = this.group;
    const columns = nodesOf(this.profile.variables) / z;
    const blocks: Circulant[] = [];
    for (const edge of edges) {
      lifted.eachBlock(edge, (column, check, shift) =>
        blocks.push([check - columns, column, (z - shift) % z]),
      );
    }
    return inRowOrder(blocks);
  }

  /** Voltages within a subgroup give copies of a shorter code. With leaves, no lift may be connected. */
  private isDisconnected(): boolean {
    const { variables, checks } = this.profile;
    if (variables[0].degree < 2 || checks[0].degree < 2) return false;
    return this.attempt.lifted.explore(0, Infinity, false) < nodesOf(variables) + nodesOf(checks);
  }

  private begin(): VoltageSearch {
    const [next, round] = this.turns.next().value;
    const group = new Metacyclic(next);
    const base = shrink(this.profile, group.order);
    this.stepsLeft = round * STEPS_PER_EDGE * base.edges;
    this.restarts++;
    return new VoltageSearch(demandOf(base, this.k), group, this.rng);
  }
}

/** Every group with the number of its round, for ever. The first round lists them as it goes. */
function* takeTurns(groups: Iterable<Group>): Generator<[Group, number], never> {
  const listed: Group[] = [];
  for (const group of groups) {
    listed.push(group);
    yield [group, 1];
  }
  for (let round = 2; ; round++) for (const group of listed) yield [group, round];
}
