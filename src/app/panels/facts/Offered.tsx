import type { ReactNode } from 'react';
import type { GirthRequest } from '../../../jobs/analyses/cycles/parameters.ts';
import type { Offer } from '../../../jobs/analyses/report.ts';
import { useAnalysis } from '../../state/analyses.ts';
import type { GraphProps } from '../../state/page.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';

/** An analysis that the job found too costly to finish unasked. */
export default function Offered({
  result,
  offer: { name, seconds },
  cycles = {},
}: GraphProps & { offer: Offer; cycles?: Partial<GirthRequest> }): ReactNode {
  const { method, c, seed } = cycles;
  const isGirth = name === 'girth';
  const task = useAnalysis(name, result, isGirth ? { method, c, seed } : { only: 'distances' }, {
    seconds,
    unaskedSeconds: 0,
  });
  return <TaskStatus task={task} action={`Compute ${isGirth ? 'the girth' : 'the distances'}`} />;
}
