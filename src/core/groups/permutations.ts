import { subscript } from '../text.ts';
import { type FiniteGroup, finiteGroup } from './group.ts';

export const MAX_POINTS = 8;

export type PermutationKind = 'A' | 'S';

/** 171! is past the largest double. */
const factorial = (n: number): number => (n > 170 ? Infinity : n < 2 ? 1 : n * factorial(n - 1));

export const permutationOrder = (kind: PermutationKind, points: number): number =>
  factorial(points) / (kind === 'A' ? 2 : 1);

/** The alternating or symmetric group on 2 to 8 points, numbered in lexicographic order. g·h is g, then h. */
export function permutationGroup(kind: PermutationKind, points: number): FiniteGroup {
  // A permutation is packed with three bits for each image.
  const packed: number[] = [];
  function list(left: number[], bits: number, inversions: number): void {
    if (left.length === 0 && (kind === 'S' || inversions % 2 === 0)) packed.push(bits);
    for (const [rank, image] of left.entries()) {
      const rest = left.filter((other) => other !== image);
      list(rest, bits | (image << (3 * (points - left.length))), inversions + rank);
    }
  }
  list([...Array(points).keys()], 0, 0);
  const numbers = new Map(packed.map((bits, number) => [bits, number]));
  const times = (g: number, h: number): number => {
    let bits = 0;
    for (let at = 0; at < 3 * points; at += 3)
      bits |= ((packed[h] >> (3 * ((packed[g] >> at) & 7))) & 7) << at;
    return numbers.get(bits) as number;
  };
  return finiteGroup({
    name: `${kind}${points}`,
    title: kind + subscript(points),
    order: packed.length,
    times,
    action: () => (g) => Array.from({ length: points }, (_, point) => (packed[g] >> (3 * point)) & 7),
  });
}
