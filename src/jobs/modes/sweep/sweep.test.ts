import { describe, expect, test } from 'vitest';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { readRequest } from '../../request/parameters.ts';
import { createContext, inlinePool } from '../../runtime/inline.ts';
import { sweepMode } from './mode.ts';
import { planRows, sweepCost } from './plan.ts';
import { run } from './tasks.ts';

const requestOf = (raw) => readRequest(sweepMode.parameters, raw);
const sweep = async (raw, context = {}) =>
  (await run({ request: requestOf(raw) }, createContext(context))).report;
const pairsOf = (raw) =>
  planRows(requestOf(raw))
    .map(({ request }) => `${request.p}/${request.q}`)
    .join(' ');

describe('a sweep', () => {
  test('gives the figures of each graph', async () => {
    // Girths and diameters are the Stanford GraphBase's, and λ is NumPy's.
    const { rows, warnings } = await sweep({ p: 2, q: '3..50' });
    expect(rows).toMatchObject([
      { p: 2, q: 3, type: 4, vertices: 24, girth: 4, diameter: 6 },
      {
        p: 2,
        q: 17,
        type: 3,
        vertices: 2448,
        girth: 9,
        diameter: 15,
        bounds: { girthUpper: 20, diameterLower: 10 },
      },
      {
        q: 43,
        girth: 20,
        diameter: 22,
        lambda: expect.closeTo(2.82687611, 7),
        logVertices: expect.closeTo(Math.log2(79_464), 9),
      },
    ]);
    expect(warnings).toEqual([]);
  });

  test('goes on from the rows that were measured, and costs only the rest', async () => {
    const request = requestOf({ p: '3,5', q: '3..17' });
    const { rows } = await sweep({ p: '3,5', q: '3..17' });
    const streamed = [];
    const context = createContext({ partial: ({ row }) => streamed.push(row) });
    expect((await run({ request, measured: rows.slice(0, 5) }, context)).report.rows).toEqual(rows);
    expect(streamed).toEqual(rows.slice(5));
    expect(sweepCost(request, rows).megabytes).toBe(0);
    expect(sweepCost(request, rows.slice(0, 5)).seconds).toBeLessThan(sweepCost(request).seconds);
  });

  test.each([
    [{ p: '5,3,5', q: '0..11' }, '5/3 3/5 3/7 5/7 3/11 5/11'],
    [{ p: 5, q: '3 - 31', type: 3 }, '5/11 5/19 5/29 5/31'],
    [{ p: 5, q: 61 }, '5/61'],
    [{ p: 3, q: '10..10^4', points: 4 }, '3/11 3/101 3/1009 3/9973'],
    [{ p: 3, q: '3..13', points: 50 }, '3/5 3/7 3/11 3/13'],
  ])('takes the valid pairs of %o', (raw, pairs) => expect(pairsOf(raw)).toBe(pairs));

  test('streams its rows in order, however the threads finish', async () => {
    let running = 0;
    let mostRunning = 0;
    const pool = {
      size: 3,
      async run(name, input) {
        mostRunning = Math.max(mostRunning, ++running);
        await new Promise((resolve) => setTimeout(resolve, input.q === 3n ? 50 : 0));
        running--;
        return inlinePool.run(name, input);
      },
    };
    const streamed = [];
    const { rows } = await sweep({ p: 5, q: '3..19' }, { pool, partial: ({ row }) => streamed.push(row) });
    expect(streamed.map(({ q }) => q)).toEqual([3, 7, 11, 13, 17, 19]);
    expect(rows).toEqual(streamed);
    expect(mostRunning).toBe(3);
  });

  test('keeps its rows when it is stopped', async () => {
    let seen = 0;
    const { rows } = await sweep(
      { p: 5, q: '3..500' },
      { partial: () => seen++, proceed: async () => seen < 2 },
    );
    expect(rows.map(({ q }) => q)).toEqual([3, 7]);
  });

  test('goes on by arithmetic past the search, and says what it leaves out', async () => {
    const { rows, warnings } = await sweep({ p: 5, q: '1e20..1e30', points: 3, type: 4 });
    expect(rows).toHaveLength(3);
    for (const row of rows) {
      expect(row.girth / row.logVertices).toBeCloseTo(4 / 3, 1);
      expect(Object.keys(row)).not.toContain('diameter');
      expect(Object.keys(row)).not.toContain('lambda');
    }
    expect(warnings).toEqual(
      [/probabilistic/, /diameter is only bounded in 3 rows/, /λ is left out of 3 rows/].map((text) =>
        expect.stringMatching(text),
      ),
    );
  });

  test('computes λ where it is quick, or where it is asked for', () => {
    const takesLambda = (raw) => planRows(requestOf({ p: 5, ...raw }))[0].request.spectrum;
    expect(
      [{ q: 61 }, { q: 61, only: 'girth', spectrum: true }, { q: 2003, spectrum: true }].map(takesLambda),
    ).toEqual([true, true, true]);
    expect([{ q: 61, only: 'girth' }, { q: 2003 }, { q: 10_007, spectrum: true }].map(takesLambda)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test('is estimated to be quick only when it is short', () => {
    expect(sweepMode.plan(requestOf({})).seconds).toBeLessThan(2);
    expect(sweepMode.plan(requestOf({ q: '3..1200' })).seconds).toBeGreaterThan(60);
  });

  test.each([
    [{ p: '3,9' }, 'not-prime'],
    [{ p: 0 }, 'not-prime'],
    [{ p: 'five' }, 'bad-parameter'],
    [{ p: '' }, 'bad-parameter'],
    [{ p: '9'.repeat(30) }, 'too-large'],
    [{ p: '2,3,5,7,11,13,17,19,23' }, 'too-large'],
    [{ q: '3..' }, 'bad-parameter'],
    [{ q: '50..3' }, 'bad-parameter'],
    [{ q: '24..28' }, 'out-of-range'],
    [{ q: '0..2' }, 'out-of-range'],
    [{ p: 2, q: '5..13' }, 'out-of-range'],
    [{ p: 2, q: '46330..46337', type: 3 }, 'out-of-range'],
    [{ q: '3..1e9' }, 'too-large'],
    [{ p: '2,3', q: '3..1e9', points: 9 }, 'too-large'],
    [{ q: '3..1e999999999', points: 9 }, 'too-large'],
  ])('refuses %o as %s, with fixes that work', (raw, code) => {
    expect(refusalBy(sweepMode, raw).code).toBe(code);
    expectWorkingFixes(sweepMode, raw);
  });
});
