// The sentences that the command and the page share.
import type { Goal } from '../../../core/cages/goal.ts';
import { isInTable, RECORDS_SOURCE } from '../../../core/cages/records.ts';
import type { WritableFormat } from '../../../core/formats/list.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { CageReport, Yardsticks } from './report.ts';

export const searchAddress = ({ d, girth }: Goal): string => `?mode=cage&d=${d}&girth=${girth}`;

export const beatsRecord = (vertices: number, { record }: Yardsticks): boolean => vertices < (record ?? 0);

/** graph6 takes n² / 12 bytes, so a larger graph is better off as sparse6. */
const MAX_GRAPH6_VERTICES = 10_000;

/** The files with which another program can check a graph. */
export const checkingFormats = ({ vertices, lift }: CageReport): WritableFormat[] => [
  Number(vertices) > MAX_GRAPH6_VERTICES ? 'sparse6' : 'graph6',
  'gap',
  ...(lift ? (['lift'] as const) : []),
];

function above(vertices: number, least: number): string {
  const percent = 100 * (vertices / least - 1);
  const rounded = percent < 10 ? Number(percent.toPrecision(2)) : Math.round(percent);
  return `${countOf(vertices - least, 'more vertex', 'more vertices')} (${formatCount(rounded)}%)`;
}

export const whyNoRecord = ({ d, girth }: Goal): string =>
  isInTable(d, girth) ? 'No record is listed here' : 'Our copy of the records does not reach this far';

/** Where an order stands against the record and the Moore bound. */
export function describeStanding(vertices: number, yardsticks: Yardsticks): string {
  const { goal, moore, record, recordProved, recordFormer, recordDate } = yardsticks;
  if (vertices === moore) return 'This is a cage: it meets the Moore bound, so no smaller graph exists.';
  if (record === null)
    return `${whyNoRecord(goal)}. This has ${above(vertices, moore)} than the Moore bound.`;
  if (recordProved && vertices >= record) {
    return vertices === record
      ? 'This is a cage: it is proved that no smaller graph exists.'
      : `This has ${above(vertices, record)} than the proved minimum of ${formatCount(record)}.`;
  }
  const listed = `${RECORDS_SOURCE} ${recordFormer ? 'formerly listed' : `listed in ${recordDate}`}`;
  if (vertices < record)
    return `This is smaller than ${listed} (${formatCount(record)}). Records move: check the graph and today’s table.`;
  return vertices === record
    ? `This equals what ${listed}.`
    : `This has ${above(vertices, record)} than ${listed} (${formatCount(record)}).`;
}
