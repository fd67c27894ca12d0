import type { MemberName } from '../networks/families.ts';
import type { LiftMember } from './liftFamilies.ts';

/** The built-in graphs that have a name of their own. Their names go in links. */
export const EXAMPLES = {
  petersen: { title: 'Petersen', degree: 3, girth: 5 },
  heawood: { title: 'Heawood', degree: 3, girth: 6 },
  mcgee: { title: 'McGee', degree: 3, girth: 7 },
  'tutte-coxeter': { title: 'Tutte–Coxeter', degree: 3, girth: 8 },
  'balaban-10': { title: 'Balaban 10', degree: 3, girth: 10 },
  'balaban-11': { title: 'Balaban 11', degree: 3, girth: 11 },
  'tutte-12': { title: 'Tutte 12', degree: 3, girth: 12 },
  foster: { title: 'Foster', degree: 3, girth: 10 },
  robertson: { title: 'Robertson', degree: 4, girth: 5 },
  'hoffman-singleton': { title: 'Hoffman–Singleton', degree: 7, girth: 5 },
  hypercube: { title: 'Hypercube', degree: 6, girth: 4 },
  torus: { title: 'Torus', degree: 4, girth: 4 },
} as const;

export type NamedExample = keyof typeof EXAMPLES;

/** A name such as 'petersen', or a family and a size such as 'torus:16x16'. */
export type ExampleName = NamedExample | MemberName | LiftMember['name'];

export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as NamedExample[];

export const isNamed = (name: string): name is NamedExample => Object.hasOwn(EXAMPLES, name);
