import type { Ports } from '../../../core/networks/hosts.ts';
import type { GraphSize } from '../../../jobs/analyses/network/plan.ts';
import { portsOf } from '../../../jobs/analyses/parameters.ts';
import type { GraphProps } from '../../state/page.ts';

type Result = GraphProps['result'];

/** What `--network` would use for the same request. */
export function optionsOf({ request }: Result): Ports & { seed: number } {
  const { seed = 1 } = request as { seed?: number };
  return { seed, ...portsOf(request) };
}

export const sizeOf = ({ report }: Result): GraphSize => ({
  vertices: Number(report.vertices),
  edges: Number(report.edges ?? Infinity),
});
