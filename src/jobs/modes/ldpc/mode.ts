import type { Effort } from '../../../core/ldpc/build.ts';
import { type LdpcMethod, promisesNoGirth } from '../../../core/ldpc/code.ts';
import { buildMegabytes, buildSeconds } from '../../../core/ldpc/cost.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { CodeShape } from '../../analyses/codes/report.ts';
import type { GraphReport } from '../../analyses/report.ts';
import { type Mode, presentLines } from '../../request/mode.ts';
import { seeksSize } from './designs/array.ts';
import { groupText, METHOD_NOTES } from './notes.ts';
import { parameters } from './parameters.ts';
import { budgetOf, designOf } from './request.ts';

export type { LdpcRequest } from './parameters.ts';

export interface LdpcReport extends Omit<GraphReport, keyof CodeShape>, CodeShape, Effort {
  method: LdpcMethod;
  seed: number;
  k: number;
  /** Gives the same code again, with the girth and the size that a search settled. */
  link: string;
  /** With `distance`: whether it is proved that no word is lighter. */
  distanceProved?: boolean;
}

const SIZE_SEARCH_SECONDS = 3;

export const ldpcMode: Mode<typeof parameters, LdpcReport> = {
  summary: 'The Tanner graph of an LDPC code with given degrees and no short cycle',
  parameters,
  triesFixes: true,

  plan(request) {
    const design = designOf(request);
    const budget = budgetOf(request, design);
    const seconds = seeksSize(request) ? SIZE_SEARCH_SECONDS : buildSeconds(design);
    return {
      seconds:
        request.girth === 'max' && !promisesNoGirth(design.method) ? budget : Math.min(budget, seconds),
      megabytes: buildMegabytes(design),
    };
  },

  describe({ method, seed, link, evictions, restarts, lift, distanceProved }) {
    return presentLines([
      ['Method', `${method}. ${METHOD_NOTES[method]}`],
      ['Seed', String(seed)],
      [
        'Circulants',
        lift && `${formatCount(lift.circulants.length)} of size ${lift.z}, from the group ${groupText(lift)}`,
      ],
      ['Evicted', evictions !== undefined && countOf(evictions, 'edge')],
      ['Restarts', restarts !== undefined && formatCount(restarts)],
      [
        'Distance asked for',
        distanceProved !== undefined &&
          (distanceProved ? 'proved' : 'no lighter word was found, but that is not proved'),
      ],
      ['Link', link],
    ]);
  },
};
