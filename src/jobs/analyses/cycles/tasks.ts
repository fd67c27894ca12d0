export { compare } from './compare.ts';
export { methodSteps, searchFrom, through } from './steps.ts';
