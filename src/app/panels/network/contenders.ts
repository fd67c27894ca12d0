import type { Subject } from '../../../core/graph/subject.ts';
import type { NetworkFigures } from '../../../jobs/analyses/network/analysis.ts';
import { isAffordable, nearestRivals } from '../../../jobs/analyses/network/rivals.ts';
import type { Entrant } from '../../../jobs/analyses/network/tasks.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { writeLink } from '../../../jobs/request/link.ts';
import { type Contender, THIS_GRAPH, YOUR_START } from './comparison.ts';

interface Field {
  readonly vertices: number;
  readonly degree: number;
  readonly seed: number;
  /** The graph that a search began from. */
  readonly start?: Subject;
  /** The graph's own name, if it is an example. */
  readonly example?: string;
}

export interface Entry extends Contender {
  readonly entrant: Entrant;
}

/** The graphs to measure beside one, and the titles of those that are too large for it. */
export function entriesFor({ vertices, degree, seed, start, example }: Field): {
  entries: Entry[];
  tooLarge: string[];
} {
  const rivals = nearestRivals({ vertices, degree }).filter(
    ({ link }) => !example || link.parameters.example !== example,
  );
  const entries = rivals.filter(isAffordable).map(({ recipe, link, ...rival }): Entry => {
    const parameters = {
      ...link.parameters,
      ...(recipe.kind === 'random' && { seed: `${seed}` }),
      network: '1',
    };
    return { ...rival, entrant: recipe, href: writeLink({ ...link, parameters }) };
  });
  return {
    entries: start ? [{ title: YOUR_START, vertices, degree, entrant: start }, ...entries] : entries,
    tooLarge: rivals.filter((rival) => !isAffordable(rival)).map(({ title }) => title),
  };
}

const hasFigures = (report: GraphReport): report is GraphReport & NetworkFigures =>
  report.loadRatio !== undefined;

export function ownContender(report: GraphReport): Contender {
  const { diameter, aspl, failures } = report;
  const whole = diameter && aspl ? { diameter, aspl } : failures?.[0];
  return {
    title: THIS_GRAPH,
    vertices: Number(report.vertices),
    degree: report.maxDegree ?? 0,
    hops:
      whole?.diameter && whole.aspl ? { ...whole, diameter: whole.diameter, aspl: whole.aspl } : undefined,
    figures: hasFigures(report) ? report : undefined,
  };
}
