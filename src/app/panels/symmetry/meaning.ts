import { countOf, formatCount } from '../../../core/text.ts';
import type { SymmetryKeys } from '../../../jobs/analyses/symmetry/analysis.ts';

const MAX_SIZES_LISTED = 4;

function sizesOf(orbitSizes: Record<number, number> = {}): string {
  const sizes = Object.entries(orbitSizes).reverse();
  if (sizes.length === 0) return '';
  if (sizes.length > MAX_SIZES_LISTED)
    return ` The largest kind has ${countOf(sizes[0][0], 'vertex', 'vertices')}.`;
  const parts = sizes.map(
    ([size, count], i) =>
      `${countOf(count, 'kind')} of ${i === 0 ? countOf(size, 'vertex', 'vertices') : formatCount(size)}`,
  );
  return ` It has ${new Intl.ListFormat('en-GB').format(parts)}.`;
}

/** What the figures say about the graph, in plain words. */
export function meaningOf({ automorphisms, orbits, orbitSizes }: SymmetryKeys): string {
  if (automorphisms === 1)
    return 'The graph has no symmetry: any renumbering of its vertices changes the edges.';
  if (orbits === 1) return 'The graph looks the same from every vertex (it is vertex-transitive).';
  if (orbits !== undefined)
    return `The graph looks the same from any two vertices of one kind.${sizesOf(orbitSizes)}`;
  return 'Some vertices that the search has not yet matched may be of one kind.';
}
