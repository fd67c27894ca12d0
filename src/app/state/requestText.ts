import { shorten } from '../../figures/format.ts';
import type { Link } from '../../jobs/request/link.ts';
import { savedName } from './graphNames.ts';

/** These only tell Optimize what to do with the link's graph. */
const UNSPOKEN = ['keep', 'own'];

/** "p = 2, q = 17". */
export function requestText({ parameters }: Link): string {
  const parts = Object.entries(parameters)
    .filter(([name]) => !UNSPOKEN.includes(name))
    .map(([name, value]) =>
      name === 'file'
        ? shorten(savedName(value) ?? 'an opened graph', 60)
        : `${shorten(name, 16)} = ${shorten(value, 16)}`,
    );
  return parts.join(', ') || 'the graph in the link';
}
