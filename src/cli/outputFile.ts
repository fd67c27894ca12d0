// A file that is written whole or not at all, and never over an input.
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { GirthError } from '../core/errors.ts';
import { fileFailure, inputFiles } from './files.ts';
import { writeAll } from './terminal.ts';

const statOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });
const isSame = (a: BigIntStats, b: BigIntStats): boolean => a.dev === b.dev && a.ino === b.ino;

/** Standard output or error, if this is where it goes. The shell holds that file open, so it cannot be replaced. */
const standardStreamOf = (stats: BigIntStats): number | undefined =>
  [1, 2].find((descriptor) => isSame(stats, fstatSync(descriptor, { bigint: true })));

/** Whether the path is a pipe, a device or standard output, which take text as it comes. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  return !!stats && (!stats.isFile() || standardStreamOf(stats) !== undefined);
}

/** The file at the end of any symbolic links, which need not exist yet. */
function followed(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followed(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function explaining<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileFailure(error, 'write', path);
  }
}

export function checkNotInput(path: string): void {
  const stats = explaining(path, () => statOf(path));
  if (!stats?.isFile() || !inputFiles.some((input) => isSame(input, stats))) return;
  throw new GirthError(
    'bad-file',
    `${path} is the input, which is never overwritten.`,
    'Give the output another name.',
  );
}

export function checkWritable(path: string): void {
  checkNotInput(path);
  explaining(path, () => {
    const stats = statOf(path);
    if (stats?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    if (stats) accessSync(path, constants.W_OK);
    if (!isStream(path)) accessSync(dirname(followed(path)), constants.W_OK);
  });
}

/** The text goes to a temporary file in the same folder, which `commit` renames to the path. */
export class OutputFile {
  readonly #descriptor: number;
  readonly #rename?: { from: string; to: string };
  #mustClose = true;
  /** The permissions of the file that this one replaces. */
  readonly #mode?: number;

  constructor(readonly path: string) {
    checkWritable(path);
    const old = statOf(path);
    const standard = old && standardStreamOf(old);
    if (standard !== undefined) this.#mustClose = false;
    if (!isStream(path)) {
      const to = followed(path);
      this.#rename = { from: join(dirname(to), `girth-${crypto.randomUUID().slice(0, 8)}.partial`), to };
      this.#mode = old && Number(old.mode) & 0o777;
    }
    const from = this.#rename?.from;
    this.#descriptor =
      standard ?? explaining(path, () => openSync(from ?? path, from ? 'wx' : 'w', this.#mode));
  }

  write(text: string): void {
    explaining(this.path, () => writeAll(this.#descriptor, text));
  }

  /** Every file is complete before the first takes its place. */
  static commit(files: readonly OutputFile[]): void {
    for (const file of files) explaining(file.path, () => file.#complete());
    for (const file of files) {
      const rename = file.#rename;
      if (rename) explaining(file.path, () => renameSync(rename.from, rename.to));
    }
  }

  /** Does nothing after `commit`. */
  discard(): void {
    this.#close();
    if (this.#rename) rmSync(this.#rename.from, { force: true });
  }

  #complete(): void {
    if (this.#mode !== undefined) {
      fchmodSync(this.#descriptor, this.#mode);
      // After a power cut the name must not lead to an empty file, where a whole one was.
      fsyncSync(this.#descriptor);
    }
    this.#close();
  }

  #close(): void {
    if (!this.#mustClose) return;
    this.#mustClose = false;
    closeSync(this.#descriptor);
  }
}
