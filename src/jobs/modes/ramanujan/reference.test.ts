import { describe, expect, test } from 'vitest';
import { reportFor } from '../../../testing/ramanujan.ts';
import { referenceRows } from '../../../testing/referenceData.ts';

describe('reference data', () => {
  test('every Cayley graph, by search', async () => {
    for (const row of referenceRows('ramanujan-cayley.json')) {
      expect(await reportFor({ p: row.p, q: row.q })).toMatchObject(row);
    }
  });

  test('every Cayley graph with odd p, by arithmetic', async () => {
    for (const { levels, diameter: _, ...row } of referenceRows('ramanujan-cayley.json')) {
      if (row.p === 2) continue;
      const report = await reportFor({ p: row.p, q: row.q, method: 'arithmetic' });
      expect(report).toMatchObject({ ...row, levels: levels.slice(0, Math.ceil(row.girth / 2)) });
      if (row.type === 4) expect(report.biggsBoshier).toBe(row.girth);
    }
  });

  test('all four types, with and without reduce', async () => {
    for (const row of referenceRows('ramanujan-families.json')) {
      const { p, q, type, reduce, vertices, edges, girth, diameter, levels } = row;
      const expected = { p, q, type, reduce, vertices, edges, girth, diameter, levels };
      expect(await reportFor({ p, q, type, reduce })).toMatchObject(expected);
    }
  });

  test('huge q', async () => {
    for (const { q, ...row } of referenceRows('ramanujan-huge.json')) {
      expect(await reportFor({ p: row.p, q, only: 'girth' })).toMatchObject(row);
    }
  });
});
