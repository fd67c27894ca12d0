import type { PageEntry } from '../state/pageTable.ts';

/** The modes in the order of their tabs. */
export const pages: Record<string, PageEntry> = {
  ramanujan: {
    title: 'Ramanujan',
    question:
      'How long is the shortest cycle in a Ramanujan graph, a network with few edges that is still hard to cut apart?',
    start: 'p=2&q=17',
    load: () => import('../modes/ramanujan/page.tsx'),
  },
  random: {
    title: 'Random',
    question: 'Can a graph be drawn at random and still have no short cycle?',
    start: 'n=60&m=90&girth=7&seed=1',
    load: () => import('../modes/random/page.tsx'),
  },
  ldpc: {
    title: 'LDPC',
    question:
      'How long can the shortest cycle be in an LDPC code, which mends flipped bits by many small checks?',
    start: 'n=1008&dv=3&dc=6&girth=10&seed=1',
    load: () => import('../modes/ldpc/page.tsx'),
  },
  cage: {
    title: 'Cages',
    question: 'How few vertices can a graph have, given its degree and no short cycle?',
    start: '',
    load: () => import('../modes/cage/page.tsx'),
  },
  optimize: {
    title: 'Networks',
    question: 'How short can the paths in a network be, with only a few edges at each vertex?',
    start: 'n=1024&d=8&seconds=3',
    load: () => import('../modes/optimize/page.tsx'),
  },
  analyze: {
    title: 'Your graph',
    question: 'How long is your graph’s shortest cycle, and how far apart are its vertices?',
    start: 'example=petersen',
    load: () => import('../modes/analyze/page.tsx'),
  },
  sweep: {
    title: 'Sweep',
    under: 'ramanujan',
    question: 'How does the shortest cycle grow as Ramanujan graphs get larger?',
    start: 'p=3&q=5..200',
    load: () => import('../modes/sweep/page.tsx'),
  },
};
