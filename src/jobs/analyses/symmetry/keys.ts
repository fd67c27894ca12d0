import { gcd } from '../../../core/arithmetic/integers.ts';
import { countdown, DEFAULT_BUDGET } from '../../../core/budget.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { findAutomorphisms } from '../../../core/symmetry/automorphisms.ts';
import { toCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import { storedGraph } from '../subject.ts';
import { givenSymmetry } from './given.ts';
import type { SymmetryKeys } from './report.ts';

/** The group's order and orbits, or what was proved of them within the budget, in seconds. */
export function symmetryKeys(
  subject: Subject,
  { progress, unaskedSeconds }: Pick<Context, 'progress' | 'unaskedSeconds'>,
  budget = Math.min(unaskedSeconds, DEFAULT_BUDGET),
): SymmetryKeys & { warnings: string[] } {
  const graph = subject.graph ?? storedGraph(subject);
  const secondsLeft = countdown(budget);
  const { order, orbits, orbitSizes, complete } = findAutomorphisms(graph, {
    isSpent() {
      progress({ stage: 'Counting symmetries' });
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
