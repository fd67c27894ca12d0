import { CommanderError } from 'commander';
import { type Fix, GirthError } from '../core/errors.ts';
import { fileFailure } from './files.ts';
import { ClosedPipe, note } from './terminal.ts';

const EXIT = { done: 0, fault: 1, refused: 2, notFound: 3 } as const;

const MAX_FIXES = 6;

/** Whether the command line has this parameter, as a flag or in a link. */
const wasGiven = (name: string): boolean =>
  process.argv.some((word) => new RegExp(`(^--|^|[?&])${name}(=|$)`, 'i').test(word));

function asFlags({ parameters }: Fix): string {
  const { mode, ...rest } = parameters;
  const changes = Object.entries(rest);
  const needed = changes.filter(([name, value]) => value !== null || wasGiven(name));
  const flags = (needed.length > 0 ? needed : changes).map(([name, value]) =>
    value === null ? `without --${name}` : `--${name} ${value}`,
  );
  return [...(mode ? [`girth ${mode}`] : []), ...flags].join(' ');
}

/** Says what went wrong on standard error, and gives the exit status. */
export function reportFailure(thrown: unknown): number {
  // A file of --out explains its own failures, so a write that has not is to standard output.
  const isWrite = (thrown as NodeJS.ErrnoException | undefined)?.syscall === 'write';
  const error = isWrite ? fileFailure(thrown, 'write', 'standard output') : thrown;
  if (error instanceof ClosedPipe) return EXIT.done;
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.refused;
  if (!(error instanceof GirthError)) {
    note(...`error: ${error instanceof Error ? error.stack : error}`.split('\n'));
    return EXIT.fault;
  }
  // Any answer to a question about a file may be the right one, and its flags alone do not say what it means.
  const fixes =
    error.code === 'bad-file'
      ? error.fixes.map((fix) => `  try ${asFlags(fix)}   (${fix.label})`)
      : error.fixes.slice(0, MAX_FIXES).map((fix) => `  try ${asFlags(fix)}`);
  note(`error: ${error.message}`, error.suggestion, ...fixes);
  if (error.code === 'worker-died') return EXIT.fault;
  return error.code === 'not-found' ? EXIT.notFound : EXIT.refused;
}
