// A network beside its rivals: a row for each, and a column of bars for each measure.
import { formatCount } from '../../core/text.ts';
import { MEASURES, type Measure, OWN, verdict, winners } from '../../jobs/analyses/network/comparison.ts';
import type { Comparison, Design } from '../../jobs/analyses/network/rivals.ts';
import { ROUTING } from '../../jobs/analyses/network/wording.ts';
import type { Figure, Mark, Picture, Text } from '../figure.ts';

const EXPORT_WIDTH = 760;
const MARGIN = 12;
const NAMES = 112;
const HEAD = 40;
const ROW = 40;
const ABSENT_ROW = 22;
const BAR = 16;
/** Beside the longest bar: its number, and a gap. */
const NUMBER = 54;
/** Below this width the four columns stand two by two. */
const NARROW = 540;

const text = (words: string, x: number, y: number, style: Partial<Text> = {}): Text => ({
  kind: 'text',
  text: words,
  x,
  y,
  align: 'start',
  colour: 'ink',
  ...style,
});
const SMALL = { size: 11, colour: 'muted' } as const;

function column({ networks }: Comparison, measure: Measure, x: number, top: number, width: number): Mark[] {
  const { key, title, better, format } = measure;
  const best = winners(networks, measure);
  const most = key === 'throughput' ? 1 : Math.max(...networks.map((one) => one[key]));
  return [
    text(title, x, top + 10, { bold: true }),
    text(`${better} is better`, x, top + 26, SMALL),
    ...networks.flatMap((one, i): Mark[] => {
      const y = top + HEAD + (i + 0.5) * ROW;
      const length = Math.max(1.5, ((width - NUMBER) * one[key]) / most);
      const isBest = best.includes(one);
      return [
        { kind: 'boxes', boxes: [x, y - BAR / 2, length, BAR], colour: isBest ? 'green' : 'dim' },
        text(format(one), x + length + 5, y, { bold: isBest }),
      ];
    }),
  ];
}

function names({ networks }: Comparison, top: number, width: number): Mark[] {
  return networks.flatMap(({ title, name }, i): Mark[] => {
    const y = top + HEAD + (i + 0.5) * ROW;
    const band: Mark = { kind: 'boxes', boxes: [0, y - ROW / 2, width, ROW], colour: 'blue', opacity: 0.12 };
    return [
      ...(title === OWN ? [band] : []),
      text(title, MARGIN, name ? y - 7 : y, { bold: title === OWN }),
      ...(name ? [text(name, MARGIN, y + 8, SMALL)] : []),
    ];
  });
}

const columnsAcross = (width: number): number => (width < NARROW ? 2 : 4);
const blockHeight = ({ networks }: Comparison): number => HEAD + networks.length * ROW + MARGIN;

/** The network whose row is at this height. */
export function designAt(comparison: Comparison, width: number, y: number): Design | undefined {
  const block = blockHeight(comparison);
  if (y >= (MEASURES.length / columnsAcross(width)) * block) return undefined;
  return comparison.networks[Math.floor(((y % block) - HEAD) / ROW)];
}

export function rivalsFigure(comparison: Comparison, width: number): Figure {
  const across = columnsAcross(width);
  const left = MARGIN + NAMES;
  const each = (width - left) / across;
  const block = blockHeight(comparison);
  const marks = MEASURES.flatMap((measure, i) => {
    const top = Math.floor(i / across) * block;
    return [
      ...(i % across === 0 ? names(comparison, top, width) : []),
      ...column(comparison, measure, left + (i % across) * each, top, each),
    ];
  });
  let y = (MEASURES.length / across) * block;
  if (comparison.absent.length > 0)
    marks.push({ kind: 'lines', paths: [[0, y - 6, width, y - 6]], width: 1, colour: 'faint' });
  for (const { title, reason } of comparison.absent) {
    const middle = y + ABSENT_ROW / 2;
    marks.push(
      text(title, MARGIN, middle, { colour: 'muted' }),
      text(reason, across === 2 ? 80 : left, middle, SMALL),
    );
    y += ABSENT_ROW;
  }
  return { width, height: y, marks, legend: [{ label: 'Best', colour: 'green', symbol: 'square' }] };
}

export const rivalsCaption = ({ hosts, radix }: Comparison): string =>
  `Each carries ${formatCount(hosts)} hosts on switches of ${formatCount(radix)} ports, with ${ROUTING}. Other routing can do better.`;

export const rivalsPicture = (comparison: Comparison): Picture => ({
  title: 'Rivals',
  figure: rivalsFigure(comparison, EXPORT_WIDTH),
  finding: () => `${verdict(comparison)} ${rivalsCaption(comparison)}`,
});
