export { advance, run } from './run.ts';
export { switches } from './switches.ts';
