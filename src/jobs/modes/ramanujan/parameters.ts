import { type AnalysisRequest, analysisParameters, pathEnd } from '../../analyses/parameters.ts';
import {
  bigInteger,
  choice,
  flag,
  integer,
  type Parameter,
  type Parameters,
  type RequestOf,
} from '../../request/parameters.ts';

/** "2^127-1". A link turns an unescaped + into a space, so a space adds too. */
const POWER = /^(\d{1,9})\^(\d{1,3})(?:( *[-−+] *| )(\d+))?$/;

/** A whole number that may be written as a power, plus or minus a little. */
function withPowers(plain: Parameter<bigint>): Parameter<bigint> {
  const read = (text: string, name: string): bigint => {
    const [, base, exponent, sign = '', offset = '0'] = POWER.exec(text.trim()) ?? [];
    if (!base) return plain.read(text, name);
    return BigInt(base) ** BigInt(exponent) + BigInt(offset) * (/[-−]/.test(sign) ? -1n : 1n);
  };
  return { ...plain, read };
}

export const ramanujanParameters = {
  p: bigInteger({
    help: 'A prime, up to 10¹⁵, or a prime power for Morgenstern’s graphs. The degree is p + 1',
    fallback: 2n,
  }),
  q: withPowers(
    bigInteger({
      help: 'Another odd prime, up to 100 digits, such as 43 or 2^127-1. With p = 2, −2 and 13 must be squares mod q. An even power of p gives Morgenstern’s graph',
      fallback: 17n,
    }),
  ),
  type: choice({
    help: '1: points mod q; 2: pairs of points; 3: PSL(2,q); 4: PGL(2,q). By default whichever of 3 and 4 applies',
    choices: [1, 2, 3, 4],
    fallback: undefined,
  }),
  reduce: flag('Drop loops and merge parallel edges'),
  method: choice({
    help: 'How the girth is found. By default the search where it is quick, and arithmetic beyond',
    choices: ['search', 'arithmetic'],
    fallback: undefined,
  }),
  degree: integer({
    help: 'Lists the nearest graphs of this degree, unless p + 1 is it',
    min: 0,
    max: 1e15,
    fallback: undefined,
  }),
  ...analysisParameters,
  root: integer({
    help: 'The vertex whose levels are counted, and where a path starts. By default 0',
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    fallback: undefined,
  }),
  to: pathEnd('Also find a path to this vertex: its number, or a matrix a,b,c,d by rows'),
  start: pathEnd(
    'Where the path starts, written like to. By default the root, or the identity when to is a matrix and no root is given',
  ),
} satisfies Parameters;

export type RamanujanRequest = RequestOf<typeof ramanujanParameters>;

export const endsOf = ({ root, start, to }: RamanujanRequest): Partial<AnalysisRequest> => ({
  root,
  start,
  to,
});
