/** The lessons in order. Help lists them too, so this file loads none of them. */
export const LESSONS = [
  {
    name: 'ramanujan',
    title: 'What a Ramanujan graph is',
    summary: 'Layers and girth, how two primes make the graph, and why it mixes so well.',
  },
  {
    name: 'cycles',
    title: 'Finding the shortest cycle',
    summary: 'One search finds a cycle. How many does it take to be sure of the shortest, or nearly sure?',
  },
  {
    name: 'random',
    title: 'Random graphs without short cycles',
    summary: 'How to draw one fairly, and why an error-correcting code wants one.',
  },
  {
    name: 'paths',
    title: 'Short paths',
    summary: 'The Moore bound, the cages that come nearest to it, and the wiring of a supercomputer.',
  },
] as const;

export type LessonName = (typeof LESSONS)[number]['name'];
