export { advance, run } from './run.ts';
