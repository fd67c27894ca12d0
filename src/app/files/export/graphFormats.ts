// Which formats the Export menu offers for a graph, and which of them first.
import { WRITABLE_FORMATS, type WritableFormat } from '../../../core/formats/list.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import type { Offer } from './offers.ts';

/** graph6 takes n²/12 bytes whatever the edges, so past this it is the wrong choice. */
const MAX_GRAPH6_VERTICES = 10_000;
const FEW_VERTICES = 200;

function suits(
  format: WritableFormat,
  { vertices, variables, circulantSize, bipartite, components = 1 }: GraphReport,
): boolean {
  const isCode = variables !== undefined;
  if (format === 'qc') return circulantSize !== undefined;
  if (format === 'alist') return isCode || bipartite === true;
  if (format === 'anynet') return !isCode && components === 1;
  return format !== 'graph6' || Number(vertices) <= MAX_GRAPH6_VERTICES;
}

function isUsual(format: WritableFormat, { vertices, variables }: GraphReport): boolean {
  const compact = Number(vertices) <= FEW_VERTICES ? 'graph6' : 'sparse6';
  return (
    variables === undefined ? ['edges', 'csv', compact, 'graphml', 'dot'] : ['edges', 'alist', 'qc', 'mtx']
  ).includes(format);
}

/** The offers that suit a graph: a few for buttons, and the rest for a list. */
export function sortOffers(offers: readonly Offer[], report: GraphReport): { usual: Offer[]; more: Offer[] } {
  const among = (wanted: boolean): Offer[] =>
    offers.filter((offer) => {
      const format = WRITABLE_FORMATS.find(({ title }) => title === offer.format)?.name;
      return format ? suits(format, report) && isUsual(format, report) === wanted : wanted;
    });
  return { usual: among(true), more: among(false) };
}
