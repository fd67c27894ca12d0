// Which steps a construction has, in order, by their short names. The caller says what stands for each.

import type { Geometry } from '../../core/cages/geometry/shape.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { Lift } from '../../core/lifts/lift.ts';
import type { FieldGraph } from '../../core/networks/fieldGraphs.ts';
import type { RamanujanReport } from '../../jobs/analyses/cayley/report.ts';
import type { Change, Unfolded } from '../../jobs/analyses/construction/tasks.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { InputOf } from '../../jobs/runtime/table.ts';

type RamanujanStep =
  | 'morgenstern'
  | 'chiu'
  | 'chiuModulo'
  | 'fourSquares'
  | 'quaternions'
  | 'matrices'
  | 'edges'
  | 'firstCycle'
  | 'eigenvalues';

export function ramanujanOutline<Step>(
  { morgenstern, p }: RamanujanReport,
  steps: Readonly<Record<RamanujanStep, Step>>,
): Record<string, Step> {
  const rest = { Edges: steps.edges, 'First cycle': steps.firstCycle, Eigenvalues: steps.eigenvalues };
  if (morgenstern) return { Generators: steps.morgenstern, ...rest };
  if (p === 2) return { 'Three matrices': steps.chiu, 'Modulo q': steps.chiuModulo, ...rest };
  return {
    'Four squares': steps.fourSquares,
    Quaternions: steps.quaternions,
    Matrices: steps.matrices,
    ...rest,
  };
}

type Source = Lift | Geometry | FieldGraph;

/** What a stored graph began as, and the input of each task of `construction` that it needs. */
export function constructionInputs(
  graph: Graph,
  report: GraphReport,
): { source?: Source } & {
  [Task in 'excision' | 'fitting' | 'lift' | 'code']?: InputOf<`construction.${Task}`>;
} {
  const { origin } = graph;
  const recipe = origin?.kind === 'recipe' ? origin.recipe : undefined;
  const fitting = origin?.kind === 'fitted' ? origin : undefined;
  const source = origin?.kind === 'lift' ? origin.lift : (recipe ?? fitting)?.source;
  const cycle = origin?.kind === 'lift' ? report.cycle?.map(Number) : undefined;
  return {
    source,
    excision: recipe?.cut && recipe,
    fitting: fitting && { ...fitting, graph },
    lift: source && 'group' in source ? { lift: source, cycle } : undefined,
    code: !source && report.circulantSize ? { graph } : undefined,
  };
}

interface Parts {
  readonly source?: Source;
  readonly lift?: Unfolded;
  readonly excision?: Change;
  readonly fitting?: Change;
}

type StoredSteps<Step> = Record<'base' | 'copies' | 'circulants' | 'rings', (lift: Unfolded) => Step> &
  Record<'polygon' | 'incidence' | 'part', (geometry: Geometry) => Step> &
  Record<'excision' | 'fitting', (change: Change) => Step> & {
    edges(lift: Unfolded, notation: string): Step;
    formula(source: FieldGraph): Step;
  };

/** A Cayley graph of more letters than this has no room for its tree. */
const MAX_WALKED = 16;

function liftOutline<Step>(lift: Unfolded, steps: StoredSteps<Step>): Record<string, Step> {
  const { bits, base, notation, orbits } = lift;
  if (bits)
    return { Protograph: steps.base(lift), Copies: steps.copies(lift), Circulants: steps.circulants(lift) };
  if (lift.order === 1) return {};
  return {
    [base > 1 ? 'Base graph' : 'Generators']: steps.base(lift),
    Copies: steps.copies(lift),
    ...(base === 1 && notation && orbits.length <= MAX_WALKED && { Edges: steps.edges(lift, notation) }),
    'Its symmetry': steps.rings(lift),
  };
}

/** A lift, a code or a polygon, and what was done to it afterwards. */
export function storedOutline<Step>(
  { source, lift, excision, fitting }: Parts,
  steps: StoredSteps<Step>,
): Record<string, Step> {
  const outline = lift ? liftOutline(lift, steps) : {};
  if (source && 'sides' in source) {
    outline['Points and lines'] = steps.polygon(source);
    outline['Incidence graph'] = steps.incidence(source);
    if (source.sides === 8 || source.degree <= source.q) outline['A part'] = steps.part(source);
  } else if (source && !('group' in source)) outline.Formula = steps.formula(source);
  if (excision) outline.Excision = steps.excision(excision);
  if (fitting && fitting.lost.length + fitting.gained.length > 0) outline.Fitting = steps.fitting(fitting);
  return outline;
}
