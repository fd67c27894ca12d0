import { LDPC_METHODS, LONGEST_CODE } from '../../../core/ldpc/code.ts';
import { codesParameters } from '../../analyses/codes/parameters.ts';
import { girthParameters } from '../../analyses/cycles/parameters.ts';
import { analysisParameters } from '../../analyses/parameters.ts';
import { choice, integer, type RequestOf, seed } from '../../request/parameters.ts';
import { budget, girth } from '../growing.ts';
import { degrees } from './distribution.ts';
import { base, puncture } from './protograph.ts';

export const DEFAULT_LENGTH = 144;
export const DEFAULT_GIRTH = 8;
export const MAX_GIRTH = 42;
export const DISTANCE_BUDGET = 60;

export const parameters = {
  n: integer({
    help: `The length of the code: its variable nodes. By default ${DEFAULT_LENGTH}, or what z, base or q make it`,
    min: 1,
    max: LONGEST_CODE,
    fallback: undefined,
  }),
  dv: degrees('The degree of the variable nodes, or their fractions by degree: 2:0.3,3:0.7', '3'),
  dc: degrees('The degree of the check nodes, or their fractions by degree', '6'),
  girth: { ...girth, max: MAX_GIRTH, help: `${girth.help}. By default ${DEFAULT_GIRTH}` },
  k: integer({ help: 'No cycle of this length or less', min: 2, max: MAX_GIRTH - 2, fallback: undefined }),
  method: choice({ help: 'How the graph is built', choices: LDPC_METHODS, fallback: 'repair' }),
  z: integer({
    help: 'The size of the circulants. By default lift takes the largest that works, and array the least it finds',
    min: 2,
    max: LONGEST_CODE,
    fallback: undefined,
  }),
  distance: integer({
    help: `Try more seeds, and without z larger arrays, until no word lighter than this is found: for ${DISTANCE_BUDGET} s or the budget`,
    min: 2,
    max: 1000,
    fallback: undefined,
  }),
  base,
  puncture,
  p: integer({
    help: 'With ramanujan, the prime that gives the degrees: by default dc − 1',
    min: 5,
    max: 241,
    fallback: undefined,
  }),
  q: integer({
    help: 'With ramanujan, the prime that gives the length q³ − q: by default 17',
    min: 3,
    max: 97,
    fallback: undefined,
  }),
  seed,
  depth: { ...girthParameters.depth, help: 'The longest cycle counted; by default the girth + 4' },
  ...analysisParameters,
  ...codesParameters,
  budget: { ...budget, help: `${budget.help}. It bounds codewords and trapping too` },
};

export type LdpcRequest = RequestOf<typeof parameters>;
