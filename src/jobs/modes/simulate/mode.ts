import type { Floor } from '../../../core/decoding/floor/estimate.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { Rates } from '../../../core/decoding/tally.ts';
import { formatCount } from '../../../core/text.ts';
import { withWorkingFixes } from '../../request/fixes.ts';
import type { Mode } from '../../request/mode.ts';
import { flag, type Parameters, type RequestOf } from '../../request/parameters.ts';
import { readingParameters } from '../../request/readingParameters.ts';
import { curveParameters, finiteCurveOf, stoppingParameters } from './request.ts';

export const parameters = {
  ...curveParameters,
  floor: flag('In place of plain simulation, estimate the error floor on awgn by importance sampling'),
  ...stoppingParameters,
  ...readingParameters,
} satisfies Parameters;

export type SimulateRequest = RequestOf<typeof parameters>;

/** One point of a curve. Its counts add to those of other seeds. */
export interface SimulateRow extends Rates {
  /** One of these two, by the channel. */
  ebn0?: number;
  noise?: number;
  seed: number;
  frames: number;
  frameErrors: number;
  /** The frame errors in which the decoder ended on another codeword. */
  undetected: number;
  bitErrors: number;
  /** The lightest of those words, checked against H: an upper bound on the minimum distance. */
  minWeight?: number;
  codeword?: number[];
  /** On AWGN, the normal approximation: about the least `fer` of any code of this length and rate. */
  ferLimit?: number;
  /** Present when the point was cut short by hand. */
  stopped?: true;
  warnings?: string[];
}

/** One point of the floor, by importance sampling. */
export interface FloorRow extends Floor, Pick<SimulateRow, 'seed' | 'stopped' | 'warnings'> {
  ebn0: number;
  ferLimit: number;
}

export interface SimulateReport<Row = SimulateRow> extends Omit<Settings, 'factor'> {
  factor?: number;
  variables: number;
  dimension: number;
  /** Information bits for each bit that is sent, as Eb/N0 counts them. */
  rate: number;
  /** One sentence on how a file was read. */
  reading?: string;
  rows: Row[];
  warnings: string[];
}

export const simulateMode: Mode<typeof parameters, SimulateReport<SimulateRow | FloorRow>> = {
  summary: 'The frame and bit error rates of a code under iterative decoding',
  parameters,
  file: { help: 'A parity-check matrix' },
  graphless: true,
  stoppable: true,
  columns: {
    ebn0: 6,
    noise: 8,
    frames: 11,
    frameErrors: 11,
    undetected: 10,
    fer: 8,
    ferLow: 8,
    ferHigh: 8,
    floor: 8,
    floorLow: 8,
    floorHigh: 9,
    samples: 9,
    effectiveErrors: 15,
    ferLimit: 9,
    ber: 8,
    meanIterations: 14,
  },

  plan(request) {
    withWorkingFixes(parameters, request, finiteCurveOf);
    return { seconds: request.seconds ?? 0, megabytes: 0 };
  },

  describe: ({ rows }) => [['Points', formatCount(rows.length)]],
};
