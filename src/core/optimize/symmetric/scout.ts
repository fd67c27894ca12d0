import { GroupCatalogue } from '../../groups/catalogue.ts';
import type { Effort, Work } from '../effort.ts';
import { orderOf, rowGroup } from '../lifting/rowGroup.ts';
import type { Shape } from './shapes.ts';

/** Above this order, building a group takes longer than a search may go without a pause. */
const MAX_ORDER = 12_000;
/** Cyclic and metacyclic groups are listed beforehand. */
const LISTED = /^C\d+(:\d+\.\d+)?$/;
/** The share of an order's groups that are let in: those whose elements commute least. */
const ADMITTED = 0.6;
const TRIES = 8;

/** Finds groups that no formula lists, in the catalogue. */
export class Scout {
  private readonly catalogue: GroupCatalogue;

  constructor(private readonly effort: Effort) {
    this.catalogue = new GroupCatalogue(effort.rng);
  }

  /** A shape with the base and size of `model` and a new group, if one turns up soon. */
  *another(model: Shape, until: number): Work<Shape | undefined> {
    const order = orderOf(model.group);
    for (let tries = 0; tries < TRIES && order <= MAX_ORDER && this.effort.goesOn(until); tries++) {
      const found = this.catalogue.discover(order);
      yield;
      if (!found || LISTED.test(found.group.name)) continue;
      const known = this.catalogue.known(order);
      if (known.filter(({ commuting }) => commuting < found.commuting).length > ADMITTED * known.length)
        continue;
      rowGroup(found.group);
      return { base: model.base, group: { name: found.group.name, order } };
    }
    return undefined;
  }
}
