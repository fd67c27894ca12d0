import { mooreGirthUpper, regularLeastVertices } from '../bounds/girth.ts';
import { provedLeastVertices } from '../cages/records.ts';
import { type Fix, GirthError, setTo } from '../errors.ts';
import { likelyFixes } from '../random/advice.ts';
import { countOf, formatCount } from '../text.ts';

export interface RegularRequest {
  readonly n: number;
  readonly d: number;
  /** No cycle of this length or less; 2 asks for any simple graph. */
  readonly k: number;
}

/** The least n′ ≥ n for which n′·d is even. */
export const evenOrder = (n: number, d: number): number => n + ((n * d) % 2);

function impossible(message: string, suggestion: string, fixes: Fix[]): never {
  throw new GirthError('impossible', message, suggestion, fixes);
}

export function degreeTooLarge(n: number, d: number): GirthError {
  return new GirthError(
    'impossible',
    `A vertex cannot have ${countOf(d, 'neighbour')} in a simple graph on ${countOf(n, 'vertex', 'vertices')}.`,
    'Make d less than n.',
    [setTo('d', n - 1), setTo('n', d + 1)],
  );
}

/** Refuses a request that no d-regular graph meets, naming the reason. It allocates nothing. */
export function checkRegular({ n, d, k }: RegularRequest): void {
  if (d >= n) throw degreeTooLarge(n, d);
  if ((n * d) % 2 === 1) {
    impossible(
      `The degrees would sum to ${formatCount(n)} × ${formatCount(d)}, which is odd, but every edge has two ends.`,
      'Make n or d even.',
      [setTo('n', n + 1), setTo('d', d + 1)],
    );
  }
  if (k < 3 || d < 2) return;

  const moore = regularLeastVertices(d, k + 1);
  const least = moore > BigInt(n) ? moore : provedLeastVertices(d, k + 1);
  if (least > BigInt(n)) {
    const edges = (n * d) / 2;
    const girth = mooreGirthUpper({ vertices: n, edges }) ?? 3;
    const needs = `A regular graph of degree ${formatCount(d)} and girth at least ${k + 1} needs at least ${formatCount(least)} vertices`;
    const [reason, room] =
      least === moore
        ? [
            `by ${k === 3 ? 'Mantel’s' : 'the Moore'} bound`,
            `On ${formatCount(n)} vertices the Moore bound allows girth ${girth} at most. `,
          ]
        : ['which is a proved minimum', ''];
    const fixes = likelyFixes({ n, m: edges, k }, 'repair');
    impossible(`${needs}, ${reason}.`, `${room}Lower the girth or d, or raise n.`, fixes);
  }
  if (n % 2 === 1 && 5 * d > 2 * n) {
    impossible(
      `With d > 2n/5, a graph with no triangle is bipartite (Andrásfai, Erdős and Sós), so a regular one cannot have an odd n.`,
      'Make n even.',
      [setTo('n', n + 1)],
    );
  }
}
