import { type GrowthSteps, type Partners, replay, Standing, stepAt } from '../../../core/graph/growth.ts';
import type { Colour, LegendEntry } from '../../../figures/figure.ts';
import type { Edge, Highlight, Paint } from '../../../figures/graph/paintedFigure.ts';
import { formatChance } from './sentences.ts';

/** The edges that stand after `step` steps. */
export function edgesAfter(steps: GrowthSteps, step: number): Edge[] {
  const edges = new Map<number, Edge>();
  const key = (u: number, v: number): number => Math.min(u, v) * 2 ** 24 + Math.max(u, v);
  replay(steps, step, {
    add: (u, v) => edges.set(key(u, v), [u, v]),
    remove: (u, v) => edges.delete(key(u, v)),
  });
  return [...edges.values()];
}

function lastChange(steps: GrowthSteps, step: number): Highlight[] {
  if (step === 0) return [];
  const { u, v, removed } = stepAt(steps, step - 1);
  const edges: Edge[] = [[u, v]];
  return [
    removed
      ? { label: 'Evicted edge', colour: 'purple', edges, vertices: [u, v], dashed: true }
      : { label: 'Newest edge', colour: 'ink', edges },
  ];
}

function plainColours(edges: readonly Edge[]): Paint {
  const joined = new Set(edges.flat());
  return {
    vertexColour: (vertex) => (joined.has(vertex) ? 'blue' : undefined),
    legend: [
      { label: 'Has an edge', colour: 'blue', symbol: 'dot' },
      { label: 'Has none', colour: 'muted', symbol: 'dot' },
    ],
  };
}

function partnerColours({ standing, chance }: Partners, complete: boolean): Paint {
  const allowed = chance.filter((_, vertex) => standing[vertex] === Standing.allowed);
  const least = allowed.reduce((a, b) => Math.min(a, b), 1);
  const most = allowed.reduce((a, b) => Math.max(a, b), 0);
  const alike = complete || !(most > least * 1.0001);
  const legend: LegendEntry[] = [
    alike
      ? { label: 'Allowed', colour: 0.5, symbol: 'dot' }
      : { label: `Allowed: ${formatChance(least)} to ${formatChance(most)}`, colour: 0, symbol: 'ramp' },
    { label: 'Forbidden: too near', colour: 'muted', symbol: 'dot' },
  ];
  if (standing.some((kind) => kind === Standing.full || kind === Standing.sameSide)) {
    const label = standing.includes(Standing.sameSide) ? 'Same side, or full' : 'Has all its edges';
    legend.push({ label, colour: 'faint', symbol: 'dot' });
  }
  const vertexColour = (vertex: number): Colour | undefined => {
    if (standing[vertex] === Standing.self) return 'ink';
    if (standing[vertex] === Standing.tooNear || standing[vertex] === Standing.neighbour) return undefined;
    if (standing[vertex] !== Standing.allowed) return 'faint';
    // A few shades are enough to see, and each is one stroke of the canvas.
    return alike ? 0.5 : Math.round((24 * (chance[vertex] - least)) / (most - least)) / 24;
  };
  return { vertexColour, legend };
}

interface GrowthState {
  readonly steps: GrowthSteps;
  readonly step: number;
  readonly edges: readonly Edge[];
  readonly complete: boolean;
  readonly vertex?: number;
  readonly partners?: Partners;
}

export function growthPaint({ steps, step, edges, complete, vertex, partners }: GrowthState): Paint {
  const chosen: Highlight[] =
    vertex === undefined ? [] : [{ label: 'Chosen', colour: 'ink', vertices: [vertex] }];
  return {
    ...(partners ? partnerColours(partners, complete) : plainColours(edges)),
    edges,
    highlights: [...lastChange(steps, step), ...chosen],
  };
}
