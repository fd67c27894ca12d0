// Several matrices or sets of neighbour lists in one file, as the House of Graphs gives them.
import type { Format } from '../list.ts';
import type { GraphFile, Reading, ReadOptions } from './reading.ts';
import { attempt, FIT, isFailure } from './readings/candidate.ts';
import { candidateReadings, readRows, type TableFormat } from './readings/detection.ts';

const STACKED: TableFormat[] = ['matrix', 'adjlist', 'lists'];
/** Blank lines or comments between two graphs, or else a line with the next one's size. */
const BOUNDARIES = [/\n(?:[ \t,;]*\n|[#%].*\n)+/g, /\n(?=[ \t]*(?:[2-9]|[1-9]\d|(?![01]{3})\d{3})[ \t]*\n)/g];
const LONGEST_SECTION = 50_000_000;

interface Section {
  readonly start: number;
  readonly text: string;
}

function* sectionsOf(text: string, boundary: RegExp): Iterable<Section> {
  let start = 0;
  const section = (end: number): Section[] => {
    const part = text.slice(start, end);
    return /^[ \t]*[^\s#%]/m.test(part) ? [{ start, text: part }] : [];
  };
  for (const found of text.matchAll(boundary)) {
    yield* section(found.index);
    start = found.index + found[0].length;
  }
  yield* section(text.length);
}

/** A reading that the section proves by itself. Two columns could be any part of an edge list. */
function provedIn({ text }: Section, options: ReadOptions): { format: Format; reading: Reading } | undefined {
  if (text.length > LONGEST_SECTION || !/^[ \t]*([01]{3}|\S+?[ \t,;]+\S+?[ \t,;]+\S)/m.test(text))
    return undefined;
  const formats = STACKED.filter((format) => (options.format ?? format) === format);
  const found = attempt(() =>
    candidateReadings({ text }, { ...options, as: options.as ?? 'graph' }, formats),
  );
  const best = isFailure(found) ? undefined : found.sort((a, b) => b.fit - a.fit)[0];
  return best?.fit && best.fit >= FIT.proved && !isFailure(best.outcome)
    ? { format: best.format, reading: best.outcome }
    : undefined;
}

/** Whether two sections cannot be parts of one graph or one matrix. */
function areApart({ graph: a }: Reading, { graph: b }: Reading): boolean {
  return a.variables === undefined ? b.variables === undefined : a.variables !== b.variables;
}

/** Numbered lists start again at the same vertex. A title may stand above them. */
const firstVertexOf = ({ text }: Section): string | undefined =>
  (/^\s*(\d+)[\s:,;]/m.exec(text) ?? /^\s*([^\s:,;#%]+)/m.exec(text))?.[1];

export function readSections(text: string, options: ReadOptions): GraphFile | undefined {
  if (options.z !== undefined || options.columns !== undefined) return undefined;
  for (const boundary of BOUNDARIES) {
    const [first, second] = sectionsOf(text, boundary);
    const one = second && provedIn(first, options);
    const other = one && provedIn(second, options);
    if (!one || !other || one.format !== other.format || !areApart(one.reading, other.reading)) continue;
    const { format } = one;
    if (format === 'adjlist' && firstVertexOf(first) !== firstVertexOf(second)) continue;
    const read = (part: string): Reading => readRows({ text: part }, { ...options, format }).reading;
    function* graphs(): GraphFile['graphs'] {
      for (const section of sectionsOf(text, boundary)) {
        yield () => {
          const reading = attempt(() => read(section.text));
          // Read again under as many lines as stand above it, so that the error names the right one.
          return isFailure(reading)
            ? read(text.slice(0, section.start).replace(/[^\n]+/g, '') + section.text)
            : reading;
        };
      }
    }
    return { format, graphs: graphs() };
  }
  return undefined;
}
