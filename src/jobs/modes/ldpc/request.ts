import { defaultBudget } from '../../../core/budget.ts';
import { GirthError, setTo, tooManyEdges } from '../../../core/errors.ts';
import {
  type Design,
  isPeg,
  type LdpcMethod,
  lengthFixes,
  MAX_CODE_EDGES,
  SIZED_METHODS,
} from '../../../core/ldpc/code.ts';
import { buildSeconds } from '../../../core/ldpc/cost.ts';
import { checkedProfile, checkedSizes, checkGirth } from '../../../core/ldpc/feasible.ts';
import { withWorkingFixes } from '../../request/fixes.ts';
import { arrayDesign } from './designs/array.ts';
import { baseDesign } from './designs/base.ts';
import { codeOf, without } from './designs/common.ts';
import { ramanujanDesign } from './designs/ramanujan.ts';
import { type LdpcRequest, parameters } from './parameters.ts';

/** A code of which only the length and the degrees are given. */
function designByDegrees(request: LdpcRequest): Design {
  const code = codeOf(request);
  const { n, method } = code;
  const profile = checkedProfile(code);
  if (profile.edges > MAX_CODE_EDGES) {
    throw tooManyEdges(
      profile.edges,
      MAX_CODE_EDGES,
      'Lower n or dv.',
      lengthFixes(code, Math.floor((n * MAX_CODE_EDGES) / profile.edges), -1),
    );
  }
  if (!isPeg(method)) checkGirth(code, profile);
  const sizes = SIZED_METHODS.includes(method) ? checkedSizes(code, profile, request.z) : [];
  return { ...code, profile, sizes };
}

/** The methods that take each parameter which not all do. */
const TAKEN_BY = {
  z: SIZED_METHODS,
  base: ['lift', 'twostage'],
  distance: SIZED_METHODS,
  p: ['ramanujan'],
  q: ['ramanujan'],
} as const satisfies Record<string, readonly LdpcMethod[]>;

/** The default method cannot keep to a protograph, so with one it stands for a lift. */
export const methodOf = ({ method, base }: Pick<LdpcRequest, 'method' | 'base'>): LdpcMethod =>
  base !== undefined && method === 'repair' ? 'lift' : method;

export function checkedDesign(request: LdpcRequest): Design {
  const method = methodOf(request);
  for (const [name, takers] of Object.entries<readonly LdpcMethod[]>(TAKEN_BY)) {
    if (request[name as keyof typeof TAKEN_BY] === undefined || takers.includes(method)) continue;
    throw new GirthError(
      'bad-parameter',
      `The method ${method} takes no ${name}.`,
      `Choose ${takers.join(' or ')}, or leave ${name} out.`,
      [setTo('method', takers[0]), without(`No ${name}`, name)],
    );
  }
  if (request.base !== undefined) return baseDesign(request, request.base);
  if (request.puncture !== undefined) {
    throw new GirthError(
      'bad-parameter',
      'puncture names columns of a protograph, and there is none.',
      'Give base too.',
      [without('Send every bit', 'puncture')],
    );
  }
  if (method === 'array') return arrayDesign(request);
  return method === 'ramanujan' ? ramanujanDesign(request) : designByDegrees(request);
}

/** Refuses a request that is contradictory, impossible or too large. It allocates nothing of the code's size. */
export const designOf = (request: LdpcRequest): Design =>
  withWorkingFixes(parameters, request, checkedDesign);

export function budgetOf(request: LdpcRequest, design: Design): number {
  return request.budget ?? defaultBudget(buildSeconds(design));
}
