import { goalMetBy } from '../../../core/cages/girth.ts';
import { type Goal, MAX_DEGREE, MAX_VERTICES } from '../../../core/cages/goal.ts';
import { type Found, recipeGraph, recipeOf } from '../../../core/cages/recipe.ts';
import { GirthError } from '../../../core/errors.ts';
import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { formatCount } from '../../../core/text.ts';
import { openInput } from '../../request/input.ts';
import type { GraphInput } from '../../request/mode.ts';
import { type CageRequest, goalOf } from './request.ts';

/** A graph whose order, degree and girth have been measured. */
export interface Checked extends Found {
  readonly girth: number;
}

/** Builds the graph from its recipe alone, and measures it with the exact search. A failure is our own fault. */
export function checked(found: Found, { d, girth }: Goal, progress?: OnProgress): Checked {
  const graph = recipeGraph(found);
  const met = goalMetBy(graph, progress);
  if (met?.d === d && met.girth >= girth && graph.vertices === found.vertices)
    return { ...found, girth: met.girth };
  throw new Error(`A graph that was made for degree ${d} and girth ${girth} has ${JSON.stringify(met)}.`);
}

export interface OwnStart {
  readonly goal: Goal;
  readonly start: Checked;
  readonly warnings: readonly string[];
}

const OTHER_WAY = 'Start from another graph, or from none.';

function measured(graph: Graph, progress: OnProgress): Goal {
  const { minDegree, maxDegree } = degreeRange(graph);
  if (graph.vertices > MAX_VERTICES || maxDegree > MAX_DEGREE) {
    const limits = `${formatCount(MAX_VERTICES)} vertices and degree ${MAX_DEGREE}`;
    const has = `${formatCount(graph.vertices)} and ${formatCount(maxDegree)}`;
    throw new GirthError('too-large', `A start graph has at most ${limits}. This one has ${has}.`, OTHER_WAY);
  }
  const met = goalMetBy(graph, progress);
  if (met && met.girth >= 3) return met;
  const fault =
    minDegree < maxDegree
      ? `degrees from ${minDegree} to ${maxDegree}`
      : met
        ? 'a loop or a repeated edge'
        : 'no cycle';
  throw new GirthError(
    'bad-file',
    `A start graph must be regular and simple, with a cycle. This one has ${fault}.`,
    OTHER_WAY,
  );
}

/** The graph that a link or a file brings. Refuses one that does not have the degree and girth asked for. */
export async function ownStart(
  input: GraphInput,
  request: CageRequest,
  progress: OnProgress,
): Promise<OwnStart> {
  const { graph, warnings = [] } = await openInput(input, request);
  const met = measured(graph, progress);
  const goal = goalOf(request, met);
  if (goal.d !== met.d || goal.girth > met.girth) {
    throw new GirthError(
      'bad-parameter',
      `The start graph has degree ${met.d} and girth ${met.girth}, but degree ${goal.d} and girth ${goal.girth} are asked for.`,
      'Leave d and girth out, or start from no graph.',
      [
        {
          label: `d = ${met.d}, girth = ${met.girth}`,
          parameters: { d: String(met.d), girth: String(met.girth) },
        },
      ],
    );
  }
  const recipe = recipeOf(graph, met.d);
  return { goal, start: { ...recipe, vertices: graph.vertices, girth: met.girth }, warnings };
}
