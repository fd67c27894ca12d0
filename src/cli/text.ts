import { type Count, countOf, formatCount } from '../core/text.ts';
import { describeAnalyses } from '../jobs/analyses/analyse.ts';
import type { GraphReport } from '../jobs/analyses/report.ts';
import { ANALYSIS_NAMES } from '../jobs/analyses/table.ts';
import { decimals, interval, type Line, type MaybeLine, presentLines } from '../jobs/request/mode.ts';

/** The girth and the distances are printed here, as bounds stand in for them, and λ goes beside them. */
const AFTER_WITNESS = ANALYSIS_NAMES.filter((name) => !['girth', 'distances', 'spectrum'].includes(name));
const LONGEST_LIST = 60;

export function listed(items: readonly Count[], separator: string): string {
  const shown = items.slice(0, LONGEST_LIST).join(separator);
  const left = items.length - LONGEST_LIST;
  return left > 0 ? `${shown}${separator}… (--json has the other ${formatCount(left)})` : shown;
}

/** A figure beside its bounds, or the bounds alone where it was not computed. */
function figure(value: number | null | undefined, ifNull: string, bounds?: string): string | undefined {
  if (value === null) return ifNull;
  if (value === undefined) return bounds && `${bounds} (from the bounds alone)`;
  return bounds ? `${decimals(value)} (bounds: ${bounds})` : decimals(value);
}

function degrees({ minDegree, maxDegree }: GraphReport): string | undefined {
  if (minDegree === undefined) return undefined;
  return minDegree === maxDegree ? String(minDegree) : `${minDegree} to ${maxDegree}`;
}

function largest({ largestComponent }: GraphReport): string | undefined {
  if (!largestComponent) return undefined;
  const { vertices, edges, diameter, aspl } = largestComponent;
  const size = `${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges, 'edge')}`;
  return `${size}, diameter ${diameter}${aspl === null ? '' : `, ASPL ${decimals(aspl)}`}`;
}

/** The figures that every graph's report may hold. One that is absent has no line. */
export async function graphLines(report: GraphReport): Promise<Line[]> {
  const { edges, components, bipartite, bounds, levels } = report;
  const cycle = report.cycleLabels ?? report.cycle;
  const undefinedBecause = components === 1 ? 'none (one vertex)' : 'none (disconnected)';
  const lines: MaybeLine[] = [
    ['Vertices', formatCount(report.vertices)],
    ['Edges', edges === undefined ? undefined : formatCount(edges)],
    ['Degree', degrees(report)],
    ['Components', components === undefined ? undefined : formatCount(components)],
    ['Bipartite', bipartite === undefined ? undefined : bipartite ? 'yes' : 'no'],
    ['Girth', figure(report.girth, 'none (no cycle)', interval(bounds?.girthLower, bounds?.girthUpper))],
    [
      'Diameter',
      figure(report.diameter, undefinedBecause, interval(bounds?.diameterLower, bounds?.diameterUpper)),
    ],
    ['ASPL', figure(report.aspl, undefinedBecause, interval(bounds?.asplLower))],
    ['Largest component', largest(report)],
    ...(await describeAnalyses(report, ['spectrum'])),
    [`Levels from ${report.root ?? 0}`, levels && listed(levels, ' ')],
    [report.girth ? 'Shortest cycle' : `Cycle of length ${cycle?.length}`, cycle && listed(cycle, ' – ')],
  ];
  return [...presentLines(lines), ...(await describeAnalyses(report, AFTER_WITNESS))];
}

export function aligned(lines: readonly Line[]): string[] {
  const width = Math.max(...lines.map(([name]) => name.length));
  return lines.map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}
