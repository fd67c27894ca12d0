import type { Partners } from '../../../core/graph/growth.ts';
import { tannerPartners } from '../../../core/ldpc/partners.ts';
import type { CodesKeys, ThresholdKeys } from '../../analyses/codes/report.ts';
import type { PartnersInput } from '../growing.ts';
import type { LdpcRequest } from './parameters.ts';
import { designOf } from './request.ts';

export { run } from './run.ts';

/** Of what a request asks for, with no code built. */
export async function threshold(
  request: LdpcRequest,
): Promise<ThresholdKeys & Pick<CodesKeys, 'designRate'>> {
  const { base, unsent, profile } = designOf(request);
  const [{ thresholdKeys }, { ensembleOfDegrees, ensembleOfProtograph }] = await Promise.all([
    import('../../analyses/codes/threshold.ts'),
    import('../../../core/decoding/ensemble.ts'),
  ]);
  return thresholdKeys(base ? ensembleOfProtograph(base, unsent) : ensembleOfDegrees(profile));
}

export function partners(input: PartnersInput<LdpcRequest>): Partners {
  return tannerPartners(designOf(input.request), input.steps, input.step, input.vertex);
}
