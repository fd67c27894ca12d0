import type { RamanujanReport } from '../../analyses/cayley/report.ts';
import { type Line, type Mode, presentLines } from '../../request/mode.ts';
import { formatChoices, formatQuaternion, vertexSetName } from './notation.ts';
import { ramanujanParameters } from './parameters.ts';
import { costOf, planOf } from './plan.ts';

export type { RamanujanRequest } from './parameters.ts';
export type { RamanujanReport };

function describe(report: RamanujanReport): Line[] {
  const { p, q, type, reduce, method, word, quaternion, biggsBoshier, levelsComplete, morgenstern } = report;
  return presentLines([
    ['Graph', `p = ${p}, q = ${q}, type ${type}: ${vertexSetName(type, q)}${reduce ? ', reduced' : ''}`],
    ['Morgenstern’s', morgenstern && formatChoices(morgenstern)],
    ['Method', method],
    ['Word', word?.join(' ')],
    ['Quaternion', quaternion && formatQuaternion(quaternion)],
    ['Biggs–Boshier girth', biggsBoshier?.toString()],
    ['Levels shown', levelsComplete === false && 'only those that the girth proves to be a tree’s'],
  ]);
}

export const ramanujanMode: Mode<typeof ramanujanParameters, RamanujanReport> = {
  summary:
    'The Ramanujan graphs of Lubotzky, Phillips and Sarnak and of Margulis, Chiu’s for p = 2, and Morgenstern’s',
  parameters: ramanujanParameters,
  plan: (request) => costOf(planOf(request), request),
  describe,
};
