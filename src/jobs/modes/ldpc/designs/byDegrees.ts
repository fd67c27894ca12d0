import { tooManyEdges } from '../../../../core/errors.ts';
import {
  type Design,
  isPeg,
  lengthFixes,
  MAX_CODE_EDGES,
  SIZED_METHODS,
} from '../../../../core/ldpc/code.ts';
import { checkedProfile, checkedSizes, checkGirth } from '../../../../core/ldpc/feasible.ts';
import type { LdpcRequest } from '../parameters.ts';
import { codeOf } from './common.ts';

/** A code of which only the length and the degrees are given. */
export function designByDegrees(request: LdpcRequest): Design {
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
