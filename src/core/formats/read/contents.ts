// What a file holds that no reader of its own takes: tables, lists in brackets and arrays.
import type { Format } from '../list.ts';
import { isMatlab, readMatlab } from './arrays/matlab.ts';
import { isNpy, isNpz, readNumpy } from './arrays/numpy.ts';
import { readGraph6 } from './graph6.ts';
import { readObject } from './objects.ts';
import type { GraphFile, Reading, ReadOptions } from './reading.ts';
import { type Detected, type Rows, readRows } from './readings/detection.ts';
import { literalPayloads, type Payload, payloadsIn } from './sheet/payloads.ts';
import { unwrap } from './sheet/unwrap.ts';
import { readMatrix } from './sparseMatrix.ts';

/** One graph: rows for the readings to compete over, or the one way to read it. */
export interface Content {
  readonly source: Rows | ((options: ReadOptions) => Reading);
  /** The format to report, if the file's is more telling than the reading's. */
  readonly format?: Format;
}

function* fromPayloads(payloads: Iterable<Payload>, format?: Format): Iterable<Content> {
  for (const payload of payloads) {
    if ('sheet' in payload) yield { source: payload, format };
    else if ('text' in payload)
      for (const read of readGraph6(payload.text)) yield { source: read, format: 'graph6' };
    else {
      for (const found of readObject(payload.object)) {
        if ('list' in found) yield* fromPayloads(payloadsIn(found.list), 'json');
        else yield { source: 'read' in found ? found.read : found, format: 'json' };
      }
    }
  }
}

/** The arrays of a NumPy or MATLAB file, or nothing for any other file. */
export function arrayContents(bytes: Uint8Array, asked?: Format): Iterable<Content> | undefined {
  const found = isMatlab(bytes) ? 'matlab' : isNpy(bytes) || isNpz(bytes) ? 'numpy' : asked;
  if (found !== 'matlab' && found !== 'numpy') return undefined;
  return (function* () {
    for (const array of found === 'matlab' ? readMatlab(bytes) : readNumpy(bytes))
      yield {
        source: 'sheet' in array ? array : (options) => readMatrix(array.matrix, options),
        format: found,
      } as Content;
  })();
}

export function textContents(given: string): { contents: Iterable<Content>; table?: string } {
  const { text, isEntries } = unwrap(given);
  if (isEntries) {
    const source = (options: ReadOptions) =>
      readRows({ text }, { ...options, format: options.format ?? 'entries' }).reading;
    return { contents: [{ source, format: 'entries' }] };
  }
  const payloads = literalPayloads(text);
  return payloads ? { contents: fromPayloads(payloads) } : { contents: [{ source: { text } }], table: text };
}

function read({ source, format }: Content, options: ReadOptions): Detected {
  if (typeof source === 'function') return { format: format as Format, reading: source(options) };
  const detected = readRows(source, options);
  return format ? { ...detected, format } : detected;
}

/** The first graph is read at once, since its reading gives the format. */
export function readContents(contents: Iterable<Content>, options: ReadOptions): GraphFile {
  const rest = contents[Symbol.iterator]();
  const first = rest.next();
  if (first.done) return { format: 'json', graphs: [] };
  const { format, reading } = read(first.value, options);
  function* graphs(): GraphFile['graphs'] {
    yield () => reading;
    for (let next = rest.next(); !next.done; next = rest.next()) {
      const content = next.value;
      yield () => read(content, options).reading;
    }
  }
  return { format, graphs: graphs() };
}
