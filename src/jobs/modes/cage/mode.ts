import { construction } from '../../../core/cages/construct.ts';
import { mooreOrder } from '../../../core/cages/goal.ts';
import { provedLeastVertices } from '../../../core/cages/records.ts';
import { WRITTEN } from '../../../core/formats/list.ts';
import { formatCount } from '../../../core/text.ts';
import type { Line, Mode } from '../../request/mode.ts';
import { describeEnding } from '../../request/search.ts';
import type { CageReport } from './report.ts';
import { askedStored, checkGoal, goalOf, parameters } from './request.ts';
import { beatsRecord, checkingFormats, describeStanding, searchAddress } from './wording.ts';

export type { CageReport } from './report.ts';
export type { CageRequest } from './request.ts';

/** One thread's multiplication table and catalogue of groups, as a short search fills them. */
const SEARCH_MEGABYTES = 120;
/** The exact girth, twice, and all distances take about this long for each vertex and edge end. */
const MEASURING_SECONDS = 6e-10;

const LONGEST_PRINTED_LINK = 4000;

export const cageMode: Mode<typeof parameters, CageReport> = {
  summary: 'The smallest regular graph that can be found for a degree and a girth',
  parameters,
  stoppable: true,
  file: { flag: 'from', help: 'Look only for graphs smaller than this one' },

  plan(request) {
    if (request.stored) askedStored(request);
    if (request.keep || request.stored) return { seconds: 0, megabytes: 0 };
    const goal = goalOf(request);
    // A start graph may yet give the degree or the girth.
    if (request.d !== undefined && request.girth !== undefined) checkGoal(goal, request, false);
    const built = request.method === 'search' ? undefined : construction(goal)?.vertices;
    // What meets the Moore bound is measured by one search.
    const measuring = built === mooreOrder(goal) ? 0 : MEASURING_SECONDS * (built ?? 0) ** 2 * goal.d;
    return built !== undefined &&
      (built <= (request.n ?? 0) || built <= provedLeastVertices(goal.d, goal.girth))
      ? { seconds: measuring, megabytes: 0 }
      : { seconds: measuring + request.seconds, megabytes: SEARCH_MEGABYTES };
  },

  describe(report) {
    const { vertices, moore, recipe, link, goal, foundBy } = report;
    const address = `${searchAddress(goal)}&keep=1#graph=${link}`;
    const isShort = link.length <= LONGEST_PRINTED_LINK;
    const lines: Line[] = [
      ['Moore bound', `${formatCount(moore)} vertices`],
      ['Record', describeStanding(Number(vertices), report)],
      ['Recipe', recipe],
      ...(foundBy ? [['Found by', foundBy] as const] : []),
      ...(isShort ? [['Link', address] as const] : []),
      ['Outcome', describeEnding(report)],
    ];
    if (beatsRecord(Number(vertices), report) && isShort) {
      const [first, ...others] = checkingFormats(report).map(
        (format) => `record.${WRITTEN[format].extensions[0]}`,
      );
      lines.push(['To check it', `girth run '${address}' --out ${first} # or ${others.join(', ')}`]);
    }
    return lines;
  },
};
