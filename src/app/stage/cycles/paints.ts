import type { PathPair, SearchStep, Step } from '../../../core/cycles/trace.ts';
import { countOf } from '../../../core/text.ts';
import type { LegendEntry } from '../../../figures/figure.ts';
import type { Edge, Highlight, Paint } from '../../../figures/graph/paintedFigure.ts';
import { tallyLocalGirths } from '../../../jobs/analyses/cycles/describe.ts';
import type { Replay } from '../../../jobs/analyses/cycles/tasks.ts';
import { SCENE_VERTICES } from '../../../jobs/analyses/scene/scene.ts';

/** More lengths than this share one entry in the legend. */
const MAX_LISTED = 6;

/** Colours each vertex by the rank of its shortest cycle's length, so that one long cycle does not wash out the rest. */
export function lengthsPaint(lengths: readonly (number | null)[]): Paint {
  const tally = tallyLocalGirths(lengths);
  const found = tally.flatMap(([length]) => length ?? []);
  const places = new Map<number | null, number>(
    found.map((length, rank) => [length, found.length > 1 ? rank / (found.length - 1) : 0.25]),
  );
  const entries = tally.map(
    ([length, count]): LegendEntry => ({
      label: `${length === null ? 'On no cycle' : `Length ${length}`}: ${countOf(count, 'vertex', 'vertices')}`,
      colour: places.get(length) ?? 'muted',
      symbol: 'dot',
    }),
  );
  const ramp: LegendEntry = { label: `Length ${found[0]} to ${found.at(-1)}`, colour: 0, symbol: 'ramp' };
  return {
    vertexColour: (vertex) => places.get(lengths[vertex]),
    legend: found.length > MAX_LISTED ? [ramp, ...entries.slice(found.length)] : entries,
  };
}

/** A search is painted up to here; a drawing holds far fewer vertices. */
const MAX_PAINTED = 10 * SCENE_VERTICES;

const edgesOf = (path: readonly number[]): Edge[] => path.slice(1).map((v, index) => [path[index], v]);

export function cycleHighlight(cycle: readonly number[], label: string): Highlight {
  return { label, colour: 'accent', edges: edgesOf([...cycle, cycle[0]]), vertices: cycle, width: 4 };
}

function pathHighlights([one, other]: PathPair): Highlight[] {
  const ends: Edge = [one[one.length - 1], other[other.length - 1]];
  return [
    { label: 'One path', colour: 'amber', edges: edgesOf(one), width: 7 },
    { label: 'The other', colour: 'purple', edges: edgesOf(other), width: 3.5 },
    ends[0] === ends[1]
      ? { label: 'Their ends', colour: 'ink', vertices: [one[0], ends[0]] }
      : { label: 'Closing edge', colour: 'accent', edges: [ends], width: 4, dashed: true },
  ];
}

/** How many vertices a search scanned, the one that it stopped at included. */
export function scansOf({ reached, paths }: SearchStep): number {
  return paths ? reached.indexOf(paths[0][paths[0].length - 1]) + 1 : reached.length;
}

/** The search tree after so many scans, coloured by depth, under further highlights. */
function treePaint(
  { source, reached, parents }: SearchStep,
  scans: number,
  over: readonly Highlight[],
): Paint {
  const depths = parents.slice(0, MAX_PAINTED).fill(0);
  for (let at = 1; at < depths.length; at++) depths[at] = depths[parents[at]] + 1;
  const deepest = Math.max(1, depths[depths.length - 1]);
  const shown = reached.slice(0, depths.length).filter((_, at) => parents[at] < scans);
  const places = new Map(shown.map((vertex, at) => [vertex, Math.round((24 * depths[at]) / deepest) / 24]));
  const edges = shown.slice(1).map((vertex, at): Edge => [reached[parents[at + 1]], vertex]);
  return {
    vertexColour: (vertex) => places.get(vertex),
    legend: [{ label: 'Reached: near to far', colour: 0, symbol: 'ramp' }],
    highlights: [
      { label: 'Search tree', colour: 'blue', edges, width: 1.8 },
      ...over,
      { label: 'Source', colour: 'ink', vertices: [source] },
    ],
  };
}

/** Frame 0 is the source alone, and each next one a scan. A cycle takes one more. */
export function searchPaint(search: SearchStep, frame: number): Paint {
  const { reached, paths, cycle } = search;
  const scans = scansOf(search);
  if (cycle && frame > scans) return treePaint(search, scans, [cycleHighlight(cycle, 'Cycle')]);
  if (paths && frame === scans) return treePaint(search, scans, pathHighlights(paths));
  return treePaint(
    search,
    frame,
    frame > 0 ? [{ label: 'Scanned', colour: 'green', vertices: [reached[frame - 1]] }] : [],
  );
}

const CHOSEN = {
  'dense-sample': 'End of a sampled edge',
  'low-degree': 'Low degree',
  'vertex-sample': 'Sampled vertex',
  'hitting-set': 'Hitting set',
};

function stepPaint(step: Step): Paint {
  if (step.kind === 'pair') return { highlights: pathHighlights(step.paths) };
  if (step.kind === 'search') return treePaint(step, Infinity, step.paths ? pathHighlights(step.paths) : []);
  const chosen = new Set(step.vertices);
  return {
    vertexColour: (vertex) => (chosen.has(vertex) ? 'green' : undefined),
    highlights: [{ label: CHOSEN[step.phase], colour: 'green', vertices: step.vertices }],
  };
}

export function replayPaint(replay: Replay | undefined, frame: number): Paint {
  if (!replay || frame === 0) return {};
  const { steps, result } = replay;
  if (frame <= steps.length) return stepPaint(steps[frame - 1].step);
  return result?.cycle ? { highlights: [cycleHighlight(result.cycle, 'Cycle returned')] } : {};
}
