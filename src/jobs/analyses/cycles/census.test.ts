import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { completeBipartite } from '../../../testing/graphs.ts';
import { hasOutsideFiles, referencePath, referenceRows } from '../../../testing/referenceData.ts';
import { openInput } from '../../request/input.ts';
import { createContext } from '../../runtime/inline.ts';
import { counts, lengths } from './census.ts';

describe('the census', () => {
  const graph = completeBipartite(20, 20);

  it('leaves out a length that it cannot finish, and says so', () => {
    expect(counts({ graph, depth: 20, budget: 1e6 }, createContext())).toMatchObject({
      cycleCounts: { 4: 190 ** 2 },
      cycleCountsUpTo: 7,
      warnings: [expect.stringContaining('longer than 7')],
    });
  });

  it('gives only a warning when the budget covers nothing', () => {
    expect(lengths({ graph, budget: 10 }, createContext())).toEqual({
      warnings: [expect.stringContaining('left out')],
    });
  });
});

describe.runIf(hasOutsideFiles)('census of real files', () => {
  it.each(referenceRows('cycle-counts.json'))('matches $file', async ({ file, upTo, cycleCounts }) => {
    const { graph } = await openInput({
      kind: 'file',
      name: file,
      bytes: readFileSync(referencePath(`files/${file}`)),
    });
    expect(counts({ graph, depth: upTo }, createContext()).cycleCounts).toEqual(cycleCounts);
  });
});
