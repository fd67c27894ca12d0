// What the Export menu can make of the things on screen.
import { CONSTRUCTION_FORMATS, WRITABLE_FORMATS, type WritableFormat } from '../../../core/formats/list.ts';
import { captioned, paired } from '../../../figures/captioned.ts';
import { toSvg } from '../../../figures/svg.ts';
import { fitsTikz, TOO_LARGE_FOR_TIKZ, toTikz } from '../../../figures/tikz.ts';
import { mayBeLift } from '../../../jobs/analyses/construction.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { toPng } from '../../drawing/png.ts';
import type { Exportable } from '../../state/exportables.ts';
import { addressOf } from '../../state/navigation.ts';
import type { Result } from '../../state/page.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { type Saved, saveGraph } from './DownloadGraph.tsx';
import { download, fileStem } from './download.ts';
import { toCsv, toLatex } from './tables.ts';

export interface Offer {
  readonly format: string;
  readonly save: () => Promise<Saved>;
}

export interface OfferRow {
  readonly title: string;
  readonly offers: readonly Offer[];
  /** Those that get a place in a list, and no button. */
  readonly more?: readonly Offer[];
  readonly note?: string;
}

function offer(format: string, name: string, content: () => string | Promise<string | Blob>): Offer {
  const save = async (): Promise<Saved> => {
    download(name, await content());
    return { notes: [] };
  };
  return { format, save };
}

export function figureRows(exportables: readonly Exportable[], link: Link, graph = ''): OfferRow[] {
  const figures = exportables.flatMap(({ title, figure, pane, leads, finding }) => {
    if (!figure) return [];
    const notes = leads ? [pane ?? graph, finding?.() ?? ''] : [];
    return {
      pane,
      view: title,
      sheet: captioned(figure(), pane ? `${title}: ${pane}` : title, addressOf(link), notes),
    };
  });
  const [left, right] = figures.filter(({ pane }) => pane);
  const both = right ? [paired(left.sheet, right.sheet, `${left.view}: both`)] : [];
  return [...both, ...figures.map(({ sheet }) => sheet)].map((sheet) => {
    const stem = fileStem(link, sheet.title);
    const offers = [
      offer('SVG', `${stem}.svg`, () => toSvg(sheet)),
      offer('PNG', `${stem}.png`, () => toPng(sheet)),
    ];
    if (fitsTikz(sheet)) offers.push(offer('TikZ', `${stem}.tikz.tex`, () => toTikz(sheet)));
    return { title: sheet.title, offers, note: fitsTikz(sheet) ? undefined : TOO_LARGE_FOR_TIKZ };
  });
}

export function tableRows(exportables: readonly Exportable[], link: Link): OfferRow[] {
  return exportables.flatMap(({ title, table }) => {
    if (!table) return [];
    const stem = fileStem(link, title);
    const offers = [
      offer('CSV', `${stem}.csv`, () => toCsv(table())),
      offer('LaTeX', `${stem}.tex`, () => toLatex(table(), addressOf(link))),
    ];
    return { title, offers };
  });
}

/** graph6 takes n²/12 bytes whatever the edges, so past this it is the wrong choice. */
const MAX_GRAPH6_VERTICES = 10_000;
const FEW_VERTICES = 200;

function suits(format: WritableFormat, report: GraphReport, nonBinary: boolean): boolean {
  const { vertices, variables, circulantSize, bipartite, components = 1 } = report;
  const isCode = variables !== undefined;
  if (nonBinary && ['qc', 'alist', 'mtx'].includes(format)) return false;
  if (format === 'qc') return circulantSize !== undefined;
  if (format === 'alist') return isCode || bipartite === true;
  if (format === 'anynet') return !isCode && components === 1;
  return format !== 'graph6' || Number(vertices) <= MAX_GRAPH6_VERTICES;
}

function usualFormats({ vertices, variables }: GraphReport, nonBinary: boolean): WritableFormat[] {
  if (variables !== undefined && !nonBinary) return ['edges', 'alist', 'qc', 'mtx'];
  return ['edges', 'csv', Number(vertices) <= FEW_VERTICES ? 'graph6' : 'sparse6', 'graphml', 'json'];
}

export function resultRows(result: Result): OfferRow[] {
  const report = result.report as GraphReport;
  const { subject } = result;
  const isLift = subject !== undefined && mayBeLift(subject, report);
  const json = offer('JSON', `${fileStem(result.link)}.json`, async () => {
    const construction = isLift && (await runInWorker('view.construction', { subject, report }));
    return `${JSON.stringify({ ...report, ...construction })}\n`;
  });
  const nonBinary = result.subject?.graph?.nonBinary === true;
  const offersOf = (names: readonly WritableFormat[]): Offer[] =>
    WRITABLE_FORMATS.filter(({ name }) => names.includes(name)).map(({ name, title }) => ({
      format: title,
      save: () => saveGraph(result, name),
    }));
  const rows: OfferRow[] = [{ title: 'Measurements', offers: [json], note: subject && 'Without the graph' }];
  if (!subject) return rows;
  const plain = WRITABLE_FORMATS.map(({ name }) => name).filter(
    (name) => !CONSTRUCTION_FORMATS.includes(name) && suits(name, report, nonBinary),
  );
  const usual = usualFormats(report, nonBinary).filter((name) => plain.includes(name));
  rows.push({
    title: 'Graph',
    offers: offersOf(usual),
    more: offersOf(plain.filter((name) => !usual.includes(name))),
  });
  if (isLift || subject.kind === 'ramanujan' || subject.graph.origin)
    rows.push({
      title: 'Construction',
      offers: offersOf(CONSTRUCTION_FORMATS.filter((name) => isLift || name !== 'lift')),
      note: 'Rebuilds the graph',
    });
  return rows;
}
