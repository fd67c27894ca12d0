// How much work a network gets. Light enough for the main thread.
import { GirthError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/text.ts';

export interface GraphSize {
  readonly vertices: number;
  readonly edges: number;
}

export const MAX_NETWORK_EDGES = 5_000_000;

/** In steps, never in seconds, so that a seed gives the same figures on any machine. */
export const BUDGETS = { bisection: 2e8, failures: 1.2e9, load: 2.5e8, loadAfterCut: 2e7 };

export function networkRefusal({ edges }: GraphSize): GirthError | undefined {
  if (edges <= MAX_NETWORK_EDGES) return undefined;
  return new GirthError(
    'too-large',
    `A network is measured up to ${formatCount(MAX_NETWORK_EDGES)} edges, and this one has ${formatCount(edges)}.`,
    'Choose a smaller graph, or leave network out.',
    [
      {
        label: 'Leave the network figures out',
        parameters: { network: null, rivals: null, hosts: null, total: null, radix: null },
      },
    ],
  );
}
