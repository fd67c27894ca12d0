// The smallest graphs that this project has found. They are only shown: no search reads them.
import type { Goal } from '../../../core/cages/goal.ts';

export interface Stored extends Goal {
  readonly vertices: number;
  /** The recipe, as the value of `#graph=`. */
  readonly link: string;
  /** The command that found it, or `prototype` for this project's prototype of the two-stage search. */
  readonly foundBy: string;
}

/** A line a graph: degree, girth, vertices, link and what found it. The suite `cages` confirms each with igraph. */
const TABLE = `
3 5 10 g1.u4jZzWNiZuXlcjYFAA girth cage --d 3 --girth 5 --seconds 60 --threads 1
3 6 14 c1.trr8zGNgYGZiBgA girth cage --d 3 --girth 6 --seconds 60 --threads 1
3 7 24 c1.N0ON62NjZWZiZ2Zi4RAWlGIRZ-JmYWIGAA girth cage --d 3 --girth 7 --seconds 60 --threads 1
3 8 30 c1.uEV6H2NgYGFiBgA girth cage --d 3 --girth 8 --seconds 60 --threads 1
3 10 70 g1.7MxYM-NjlhRVE2RxMNVg4jBUYNJXYNM3tFOwczYFAA girth cage --d 3 --girth 10 --seconds 60 --threads 1
3 11 112 c1.iqsLpeNjYeFkEGHgZBFj5WFnZueQqZHM8MqzjjIIYeRyT1LXYGNiBgA girth cage --d 3 --girth 11 --seconds 60 --threads 1
3 12 126 c1.PfUX7WNgYGNiBgA girth cage --d 3 --girth 12 --seconds 60 --threads 1
3 16 702 c1.6Ma5GmNg4GBiBgA girth cage --d 3 --girth 16 --seconds 0 --threads 1
4 5 19 g1.3oU9FgXAgQkAIAgEQPhev6IUcpJmaP-duiJHFJQHM7VAc-2Aq_c2KJibmhHvfg girth cage --d 4 --girth 5 --seconds 60 --threads 1
4 6 26 c1.lR21N2NgYGZmAQA girth cage --d 4 --girth 6 --seconds 60 --threads 1
4 8 80 c1.qc7ubGNgYGFmAQA girth cage --d 4 --girth 8 --seconds 60 --threads 1
4 12 728 c1.x4h13mNgYGNmAQA girth cage --d 4 --girth 12 --seconds 60 --threads 1
5 5 30 g1.P_Q7mGNj5eeUlGfhkOKQEBLgEBTjdzYFAA girth cage --d 5 --girth 5 --seconds 60 --threads 1
5 6 42 c1.bcLwomNgYGZhBQA girth cage --d 5 --girth 6 --seconds 60 --threads 1
5 8 170 c1.1Y7l1WNgYGFhBQA girth cage --d 5 --girth 8 --seconds 60 --threads 1
5 12 2730 c1.vs9nK2NgYGNhBQA girth cage --d 5 --girth 12 --seconds 60 --threads 1
6 5 40 g1.HdXERmNis-ATFDdUdTYyAAA girth cage --d 6 --girth 5 --seconds 60 --threads 1
6 6 62 c1.vi0YSGNgYGZlAwA girth cage --d 6 --girth 6 --seconds 60 --threads 1
6 8 312 c1.hSS-L2NgYGFlAwA girth cage --d 6 --girth 8 --seconds 60 --threads 1
6 9 3422 g1.5AcacGNiY3rL_JmzWXWN6gE5Z1NLKyNLPSMDAA prototype
6 10 5430 g1.M1OGl2Nka3c8pTNdapqOs6GFoZWxgZ6huRkA girth cage --d 6 --girth 10 --seconds 15
6 12 7812 c1.Bm8pKWNgYGNlAwA girth cage --d 6 --girth 12 --seconds 60 --threads 1
7 5 50 g1.SxaXjWNil2XllrJ20HA2rXA2BQA girth cage --d 7 --girth 5 --seconds 60 --threads 1
7 6 90 g1.jXYULWNlT05ysoiXcnMVc7KLFY5xMpN3MZN0NrYy0zMCAA girth cage --d 7 --girth 6 --seconds 60 --threads 1
7 9 11026 g1.ebI4XmNkf5i_fBnj9dyWcGdDE0srcxM9Q0MjAA prototype
7 10 15062 g1.BuUcjWNknz2fcbr5U_t9Fc4mJsZWxiZ6xhYmAA girth cage --d 7 --girth 10 --seconds 15
7 12 32928 c1.iKHCk2NgYGNnBwA girth cage --d 7 --girth 12 --seconds 0 --threads 1
8 5 80 g1.NPDzwGPkYM1OncvobGhgZaFnDAA girth cage --d 8 --girth 5 --seconds 60 --n 80 --threads 1
8 6 114 c1.OqhImWNgYGbnAAA girth cage --d 8 --girth 6 --seconds 60 --threads 1
8 8 800 c1.BERbCmNgYGHnAAA girth cage --d 8 --girth 8 --seconds 60 --threads 1
8 9 25363 g1.43DVkmPk-Gtz-j3T1D1M87cxOhtamhpaGRrrGRoamAIA prototype
8 10 37890 g1.6yYVE2PkuHyHaXs3y8K_TBPWMR1bzeRsYmRoZWmgZ2xhBgA prototype
8 12 39216 c1.If3ifGNgYGPnAAA girth cage --d 8 --girth 12 --seconds 60 --threads 1
`;

export const STORED: readonly Stored[] = TABLE.trim()
  .split('\n')
  .map((line) => {
    const [d, girth, vertices, link, ...words] = line.split(' ');
    return { d: Number(d), girth: Number(girth), vertices: Number(vertices), link, foundBy: words.join(' ') };
  });

export const storedFor = ({ d, girth }: Goal): Stored | undefined =>
  STORED.find((stored) => stored.d === d && stored.girth === girth);
