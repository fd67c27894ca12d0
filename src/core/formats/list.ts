import { GirthError } from '../errors.ts';

interface FormatEntry {
  readonly title: string;
  /** The first is the one we give to files that we write. */
  readonly extensions: readonly string[];
}

const WRITABLE = {
  edges: { title: 'Edge list', extensions: ['edges', 'edgelist', 'el', 'txt'] },
  csv: { title: 'CSV', extensions: ['csv'] },
  tsv: { title: 'TSV', extensions: ['tsv', 'tab'] },
  adjlist: { title: 'Neighbour lists', extensions: ['adjlist', 'lst'] },
  graph6: { title: 'graph6', extensions: ['g6', 'graph6'] },
  sparse6: { title: 'sparse6', extensions: ['s6', 'sparse6'] },
  alist: { title: 'alist', extensions: ['alist'] },
  qc: { title: 'Base matrix', extensions: ['qc'] },
  mtx: { title: 'Matrix Market', extensions: ['mtx', 'mm'] },
  json: { title: 'Node-link JSON', extensions: ['json', 'jsonl', 'cyjs'] },
  graphml: { title: 'GraphML', extensions: ['graphml'] },
  gexf: { title: 'GEXF', extensions: ['gexf'] },
  gml: { title: 'GML', extensions: ['gml'] },
  dot: { title: 'DOT', extensions: ['dot', 'gv'] },
  pajek: { title: 'Pajek', extensions: ['net', 'paj'] },
  dimacs: { title: 'DIMACS', extensions: ['col', 'dimacs', 'clq', 'gph', 'gr'] },
  metis: { title: 'METIS', extensions: ['graph', 'metis'] },
  anynet: { title: 'BookSim anynet', extensions: ['anynet'] },
  lift: { title: 'Lift', extensions: ['lift'] },
} satisfies Record<string, FormatEntry>;

/** Written, and never read. */
const PROGRAMS = {
  gap: { title: 'GAP', extensions: ['g', 'gap'] },
  python: { title: 'Python', extensions: ['py'] },
} satisfies Record<string, FormatEntry>;

export const WRITTEN = { ...WRITABLE, ...PROGRAMS };

const entry = (title: string, ...extensions: string[]): FormatEntry => ({ title, extensions });

export const FORMATS = {
  ...WRITABLE,
  lists: entry('Neighbour lists, unnumbered'),
  multiline: entry('Multiline neighbour lists'),
  lgl: entry('LGL', 'lgl'),
  sif: entry('SIF', 'sif'),
  leda: entry('LEDA', 'leda', 'gw', 'lgr'),
  ends: entry('Two rows of ends'),
  matrix: entry('Matrix in full'),
  entries: entry('Entries of a matrix'),
  rows: entry('Row lists of a code'),
  blocks: entry('Table of blocks (5G)'),
  dvb: entry('Address table (DVB)'),
  showg: entry('nauty’s showg and listg', 'dre', 'hcp'),
  igraph: entry('igraph’s printout'),
  hb: entry('Harwell–Boeing', 'hb', 'rb'),
  matlab: entry('MATLAB'),
  numpy: entry('NumPy or SciPy'),
} satisfies Record<string, FormatEntry>;

export type Format = keyof typeof FORMATS;
export type WritableFormat = keyof typeof WRITTEN;

/** These hold how a graph is made, and not its edges. */
export const CONSTRUCTION_FORMATS: readonly WritableFormat[] = ['lift', 'gap', 'python'];

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export const WRITABLE_FORMATS = (Object.keys(WRITTEN) as WritableFormat[]).map((name) => ({
  name,
  title: WRITTEN[name].title,
  extension: WRITTEN[name].extensions[0],
}));

const extensionOf = (fileName: string): string => /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';

/** The format that a file's extension stands for, if any. */
export function formatOfName(fileName: string): Format | undefined {
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extensionOf(fileName)));
}

/** The format in which to write a file of this name. Refuses an extension that we do not write. */
export function writableFormatOf(fileName: string): WritableFormat {
  const format = WRITABLE_FORMATS.find(({ name }) =>
    WRITTEN[name].extensions.includes(extensionOf(fileName)),
  );
  if (format) return format.name;
  throw new GirthError(
    'bad-parameter',
    `The extension of ${fileName} names no format that can be written.`,
    `Use one of ${WRITABLE_FORMATS.map(({ extension }) => `.${extension}`).join(', ')}.`,
  );
}

/** Ends an alist of ours that has more checks than bits, which others could be listing the other way round. */
export const COLUMNS_FIRST = '# The columns come first.';

/** Begins our GAP and Python programs, whose lists of numbers are no edges. */
export const PROGRAM_MARK = '# A program written by Girth Explorer';
