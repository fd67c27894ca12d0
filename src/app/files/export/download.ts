import type { Link } from '../../../jobs/request/link.ts';
import { savedName } from '../../state/graphNames.ts';

const LONGEST_STEM = 80;
const REVOKE_AFTER_MS = 60_000;

const hyphenated = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('λ', 'lambda')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');

/** "ramanujan-p2-q17-rings", or after the user's file: "Campus net-rings". */
export function fileStem({ mode, parameters: { file, ...parameters } }: Link, title = ''): string {
  const request = Object.entries(parameters).map(([name, value]) =>
    /^\d/.test(value) ? name + value : value,
  );
  // The browser replaces what a file name cannot hold.
  const own = savedName(file)?.replace(/\.[a-z]\w{0,7}(\.gz)?$/i, '');
  const parts = own
    ? [own, mode !== 'analyze' && mode, parameters.index && hyphenated(parameters.index)]
    : [hyphenated([mode, ...request].join('-'))];
  const stem = parts.filter(Boolean).join('-').slice(0, LONGEST_STEM).replace(/-$/, '');
  return [stem, hyphenated(title)].filter(Boolean).join('-');
}

export function download(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
