// The switches and links of a network, from its hosts and the radix.
import { mooreAsplLower } from '../../../core/bounds/moore.ts';
import type { Ports } from '../../../core/networks/hosts.ts';

/**
 * The most hosts on a switch for which its other ports could carry all their traffic: each message takes as many
 * links as the Moore bound has. 1 where no number does.
 */
function fullRateHosts(total: number, radix: number): number {
  for (let each = Math.min(radix - 1, Math.ceil(total / 2)); each > 1; each--) {
    const n = Math.ceil(total / each);
    const d = Math.min(radix - each, n - 1);
    if (d < 3 && d < n - 1) continue;
    // A message to a host of the same switch takes none.
    const hops = (mooreAsplLower(BigInt(n), d) * (n - 1)) / (n - 1 / each);
    if (each * hops <= d) return each;
  }
  return 1;
}

/** How many switches carry `total` hosts. undefined where nothing says how many go on each. */
export function switchesFor({ hosts, total, radix }: Ports, d?: number): number | undefined {
  if (total === undefined) return undefined;
  const each = hosts ?? (radix && (d ? Math.max(1, radix - d) : fullRateHosts(total, radix)));
  return each && Math.max(Math.ceil(total / each), (d ?? 1) + 1);
}

/** The ports that the hosts leave for links on each of n switches. */
export const portsLeft = ({ hosts = 1, total, radix }: Ports, n: number): number | undefined =>
  radix && radix - (total === undefined ? hosts : Math.ceil(total / n));
