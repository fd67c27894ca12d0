// The way in to reading files. Bytes become text (read/decode.ts), and a format that announces itself
// (read/detect.ts) goes to its own reader. Anything else is split into rows once (read/sheet/), and the candidate
// readings (read/readings/) say how well each explains them. A doubt is a question, whose answers are tried first
// (read/answers.ts). write.ts is the way out, and inspect.ts gives what the page shows of a file.
import { GirthError } from '../errors.ts';
import { readLiftFile } from '../lifts/readLift.ts';
import { FORMATS, type Format, formatOfName, PROGRAM_MARK } from './list.ts';
import { workingAnswers } from './read/answers.ts';
import { readAnynet } from './read/anynet.ts';
import { arrayContents, readContents, textContents } from './read/contents.ts';
import { decodeText, unpacked } from './read/decode.ts';
import { announcedFormat, hasMarkup, withoutQuotes } from './read/detect.ts';
import { readDimacs } from './read/dimacs.ts';
import { readDot } from './read/dot.ts';
import { readGml } from './read/gml.ts';
import { readGraph6 } from './read/graph6.ts';
import { readHarwellBoeing } from './read/harwellBoeing.ts';
import { readIgraphSummary } from './read/igraphSummary.ts';
import { readLeda } from './read/leda.ts';
import { spansIn, withoutLines } from './read/lines.ts';
import { readListings } from './read/listings.ts';
import { readMatrixMarket } from './read/matrixMarket.ts';
import { readPajek } from './read/pajek.ts';
import { readPlainAlist } from './read/plainAlist.ts';
import { readPlainEdges } from './read/plainEdges.ts';
import { applyPuncture } from './read/puncture.ts';
import type { GraphFile, Reading, Readings, ReadOptions } from './read/reading.ts';
import { attempt, isFailure } from './read/readings/candidate.ts';
import { readSections } from './read/sections.ts';
import { applyAs } from './read/sides.ts';
import { declaredEncoding, readXml } from './read/xml.ts';

type Reader = (text: string, options: ReadOptions) => Readings;

const single =
  (read: (text: string, options: ReadOptions) => Reading): Reader =>
  (text, options) => [() => read(text, options)];

/** The formats with a grammar of their own. */
const READERS: Partial<Record<Format, Reader>> = {
  graph6: readGraph6,
  sparse6: readGraph6,
  showg: readListings,
  dimacs: single(readDimacs),
  mtx: single(readMatrixMarket),
  hb: single(readHarwellBoeing),
  igraph: single(readIgraphSummary),
  leda: single(readLeda),
  anynet: single(readAnynet),
  lift: single(readLiftFile),
  graphml: readXml,
  gexf: readXml,
  gml: readGml,
  pajek: readPajek,
  dot: readDot,
};

const nothingThere = (message: string): GirthError =>
  new GirthError(
    'bad-file',
    message,
    'Open a file with at least one vertex. The simplest is one edge on each line, such as “0 1”.',
  );

/** A setting that changed nothing must not seem to have. */
function unusedWarnings({ how = '', columns: used }: Reading, { z, shifts, columns }: ReadOptions): string[] {
  if (z === undefined && !shifts && !columns) return [];
  const isLifted = /base matrix|DVB/.test(how);
  const unused = [
    !isLifted && z !== undefined && 'z',
    !isLifted && shifts && 'shifts',
    columns && !used && 'columns',
  ];
  return unused.filter(Boolean).map((name) => `${name} was ignored: it does not apply to this kind of file.`);
}

function finished({ format, graphs }: GraphFile, options: ReadOptions, fileWarnings: string[]): GraphFile {
  function* checked(): Readings {
    let isEmpty = true;
    for (const read of graphs) {
      isEmpty = false;
      const finish = (): Reading => {
        const reading = read();
        if (reading.graph.vertices === 0) throw nothingThere('The graph has no vertices.');
        const warnings = [...fileWarnings, ...reading.warnings, ...unusedWarnings(reading, options)];
        const whole = Object.assign({}, reading, { warnings, how: reading.how ?? FORMATS[format].title });
        return applyPuncture(applyAs(whole, options.as), options.puncture);
      };
      finish.code = read.code;
      yield finish;
    }
    if (isEmpty) throw nothingThere('The file holds no graph.');
  }
  return { format, graphs: checked() };
}

function readUnannounced(text: string, options: ReadOptions): GraphFile {
  const { contents, table } = textContents(text);
  return (table !== undefined && readSections(table, options)) || readContents(contents, options);
}

/** The extension decides only where the content says nothing, so that damage gets the right reader's message. */
function readText(text: string, options: ReadOptions, warnings: string[]): GraphFile {
  const format = options.format ?? announcedFormat(text);
  const own = format && READERS[format];
  if (format && own) return { format, graphs: own(text, options) };
  const hint = options.format ? undefined : formatOfName(options.name ?? '');
  const hinted = hint && READERS[hint];
  if (!hint || !hinted) return readUnannounced(text, options);

  const file = attempt(() => readUnannounced(text, options));
  const isTable = isFailure(file) ? file.fixes.length > 0 : file.format === 'edges';
  // Matrix Market and DIMACS files are often mere lists of edges.
  const isMeant = isTable ? !hasMarkup(text) || hint === 'mtx' || hint === 'dimacs' : !isFailure(file);
  if (!isMeant) return { format: hint, graphs: hinted(text, options) };
  if (isFailure(file)) throw file;
  if (isTable)
    warnings.push(`The extension says ${FORMATS[hint].title}, but the content was read as an edge list.`);
  return file;
}

function readBytes(bytes: Uint8Array, options: ReadOptions): GraphFile {
  const plain = readPlainAlist(bytes, options) ?? readPlainEdges(bytes, options);
  if (plain) return plain;
  const arrays = arrayContents(bytes, options.format);
  if (arrays) return finished(readContents(arrays, options), options, []);
  const warnings: string[] = [];
  const detected = decodeText(bytes, options.encoding);
  // Text in UTF-8 or UTF-16 is shorter than its bytes, and stays as it is whatever it declares.
  const declared = !options.encoding && detected.length === bytes.length && declaredEncoding(detected);
  const text = withoutQuotes(
    withoutLines(declared ? decodeText(bytes, declared) : detected, spansIn(options.skip)),
  );
  if (!/\S/.test(text)) throw nothingThere('The file is empty.');
  if (text.startsWith(PROGRAM_MARK)) {
    const way = 'Run it in GAP or Python, and save the list edges that it leaves.';
    throw new GirthError('bad-file', 'This file is a program, and no program is run here.', way);
  }
  return finished(readText(text, options, warnings), options, warnings);
}

const withoutGz = (options: ReadOptions): ReadOptions => ({
  ...options,
  name: options.name?.replace(/\.gz$/i, ''),
});

/** A file's first graph, or else its first question. */
export function firstReading(bytes: Uint8Array, options: ReadOptions): Reading {
  const [read] = readBytes(unpacked(bytes), withoutGz(options)).graphs;
  return read();
}

/** Reads a file in any of our formats, which is detected unless given. Every failure is a GirthError. */
export function readGraphFile(given: Uint8Array, options: ReadOptions = {}): GraphFile {
  const bytes = unpacked(given);
  const file = attempt(() => readBytes(bytes, withoutGz(options)));
  if (!isFailure(file)) return file;
  const answers = workingAnswers(
    file.fixes,
    options,
    (settings) => firstReading(bytes, settings),
    bytes.length,
  );
  throw new GirthError(
    file.code,
    file.message,
    file.suggestion,
    answers.map(({ label, parameters }) => ({ label, parameters })),
  );
}
