import { type BigIntStats, createReadStream, existsSync, fstatSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { GirthError } from '../core/errors.ts';
import { checkLimit } from '../core/formats/limits.ts';
import type { GraphInput } from '../jobs/request/mode.ts';
import type { Parameters, RawParameters } from '../jobs/request/parameters.ts';
import { note } from './terminal.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than this system allows',
};
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG'];

/** The files that this run has read, by device and inode, so that no other name for one hides it. */
export const inputFiles: BigIntStats[] = [];

/** Puts a file system's error in a user's terms. Any other error passes as it is. */
export function fileFailure(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (error instanceof GirthError || code === undefined) return error;
  return new GirthError(
    'bad-file',
    `Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`,
    NO_ROOM.includes(code) ? 'Make room, or write to another disk.' : 'Check the path.',
  );
}

/** For a pipe, whose size is not known until it ends. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkLimit('bytes', size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `-` is standard input. */
export async function readInput(path: string): Promise<GraphInput> {
  try {
    if (path === '-') {
      inputFiles.push(fstatSync(0, { bigint: true }));
      if (process.stdin.isTTY) note('Reading a graph from the keyboard. End it with Ctrl-D.');
      return { kind: 'file', name: 'standard input', bytes: await readStream(process.stdin) };
    }
    const stats = statSync(path, { bigint: true });
    inputFiles.push(stats);
    checkLimit('bytes', Number(stats.size));
    const bytes = stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path));
    return { kind: 'file', name: basename(path), bytes };
  } catch (error) {
    throw fileFailure(error, 'read', path);
  }
}

/** Puts a file's text in the place of its path, for the parameters that take one. */
export async function withFileValues(parameters: Parameters, raw: RawParameters): Promise<RawParameters> {
  const values = { ...raw };
  for (const [name, value] of Object.entries(raw)) {
    const path = String(value);
    const isPath = path === '-' || /[a-z/]/i.test(path) || existsSync(path);
    const input = parameters[name].fromFile && isPath ? await readInput(path) : undefined;
    if (input?.kind === 'file') values[name] = new TextDecoder().decode(input.bytes);
  }
  return values;
}
