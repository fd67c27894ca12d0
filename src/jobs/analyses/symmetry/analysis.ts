import { gcd } from '../../../core/arithmetic/integers.ts';
import { countdown, DEFAULT_BUDGET } from '../../../core/budget.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { isCayley, vertexCount } from '../../../core/ramanujan/family.ts';
import { findAutomorphisms } from '../../../core/symmetry/automorphisms.ts';
import { type Count, formatCount, toCount } from '../../../core/text.ts';
import type { Line } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport, Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';

export interface SymmetryKeys {
  /** The order of the automorphism group. */
  automorphisms?: Count;
  /** How many orbits of vertices it has. */
  orbits?: number;
  /** How many orbits there are of each size: { 8: 1, 16: 1 }. */
  orbitSizes?: Record<number, number>;
  /** When time ran out: the order of the subgroup that was found, which divides the group's. */
  automorphismsDivisor?: Count;
  /** When time ran out: the orbits of that subgroup. */
  orbitsUpper?: number;
}

/** What needs no search: a Cayley graph's own group takes any vertex to any other, in exactly one way. */
export function givenSymmetry(subject: Subject): SymmetryKeys {
  if (subject.kind !== 'ramanujan' || !isCayley(subject.type)) return {};
  return { automorphismsDivisor: toCount(vertexCount(subject)), orbits: 1 };
}

/** The group's order and orbits, or what was proved of them within the budget, in seconds. */
export function run(
  { subject }: Known,
  options: AnalysisOptions,
  { progress, unaskedSeconds }: Context,
): Part {
  const { budget = Math.min(unaskedSeconds, DEFAULT_BUDGET) } = options;
  const graph = bareGraph(subject);
  const secondsLeft = countdown(budget);
  const { order, orbits, orbitSizes, complete } = findAutomorphisms(graph, {
    isSpent() {
      progress({ stage: 'Counting symmetries', maxSecondsLeft: secondsLeft() });
      return secondsLeft() < 0;
    },
  });
  if (complete) return { automorphisms: toCount(order), orbits, orbitSizes, warnings: [] };
  const warnings = [
    `The search for automorphisms stopped after ${budget} s, so there may be more than it found.`,
  ];
  if (orbits > 1 && givenSymmetry(subject).orbits !== 1)
    return { automorphismsDivisor: toCount(order), orbitsUpper: orbits, warnings };
  // With one orbit, the number of vertices divides the order too.
  const missing = graph.vertices / gcd(graph.vertices, Number(order % BigInt(graph.vertices)));
  return { automorphismsDivisor: toCount(order * BigInt(missing)), orbits: 1, warnings };
}

export function describe(report: GraphReport): Line[] {
  const { automorphisms, orbits, automorphismsDivisor = 1, orbitsUpper } = report;
  const count = orbits ?? orbitsUpper;
  if (count === undefined) return [];
  return [
    [
      'Automorphisms',
      automorphisms === undefined
        ? `a multiple of ${formatCount(automorphismsDivisor)}`
        : formatCount(automorphisms),
    ],
    ['Orbits of vertices', `${orbits === undefined ? 'at most ' : ''}${formatCount(count)}`],
  ];
}
