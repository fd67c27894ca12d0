// Every reading is offered the same rows, and says how well it explains them. The best is taken, and a tie asks.
import { type Fix, GirthError } from '../../../errors.ts';
import { type Format, formatOfName } from '../../list.ts';
import { spansIn, withoutLines } from '../lines.ts';
import { badLine, type Reading, type ReadOptions } from '../reading.ts';
import { findHeading, skippedWarning } from '../sheet/heading.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { splitText } from '../sheet/split.ts';
import { tannerGraph } from '../sides.ts';
import { isSameGraph } from '../sparseMatrix.ts';
import { alist } from './alist.ts';
import { baseMatrix } from './baseMatrix.ts';
import { attempt, type Candidate, FIT, isFailure, parses, type RowReader, type Source } from './candidate.ts';
import { edges, twoRows } from './edges.ts';
import { entries } from './entries.ts';
import { fullMatrix } from './fullMatrix.ts';
import { withDistinctLabels } from './labels.ts';
import { multilineLists, numberedLists } from './numberedLists.ts';
import { lgl, sif } from './relations.ts';
import { rowLists } from './rowLists.ts';
import { addressTable, blockTable } from './standardTables.ts';
import { metis, unnumberedLists } from './unnumberedLists.ts';

/** Of two readings that give the same graph, the earlier one is reported. */
const ROW_READERS = {
  edges,
  alist,
  matrix: fullMatrix,
  blocks: blockTable,
  dvb: addressTable,
  qc: baseMatrix,
  metis,
  adjlist: numberedLists,
  lists: unnumberedLists,
  multiline: multilineLists,
  lgl,
  sif,
  entries,
  rows: rowLists,
  ends: twoRows,
} satisfies Partial<Record<Format, RowReader>>;

export type TableFormat = keyof typeof ROW_READERS;

const ALL = Object.keys(ROW_READERS) as TableFormat[];
const LIFTED: readonly Format[] = ['blocks', 'dvb', 'qc'];
/** These name a vertex afresh at each mention, so a slip of spelling makes a new one. */
const LABELLED: readonly Format[] = ['edges', 'adjlist', 'multiline', 'lgl', 'sif', 'ends'];
const MAX_TITLES = 4;

/** What an extension says: the fit that another reading needs before the extension's own is not simply taken. */
const EXTENSION_PRIOR: Partial<Record<Format, number>> = {
  qc: FIT.certain,
  sif: FIT.proved,
  alist: FIT.likely,
};

/** A delimited text, or rows that came some other way. */
export type Rows = { readonly text: string } | { readonly sheet: Sheet; readonly text?: undefined };

export interface Detected {
  readonly format: Format;
  readonly reading: Reading;
}

function sourceOf(rows: Rows, options: ReadOptions, isChosen: boolean): Source {
  const sheet = rows.text === undefined ? rows.sheet : splitText(rows.text, options);
  const heading = findHeading(sheet, spansIn(options.include), options.columns);
  return { sheet, heading, text: rows.text, options, isChosen };
}

function enter(format: TableFormat, source: Source): Candidate[] {
  if (source.sheet.head.length === 0 && format !== 'edges') return [];
  const found = attempt(() => ROW_READERS[format](source));
  if (!isFailure(found)) return found ? [found] : [];
  return source.isChosen ? [{ format, fit: FIT.possible, what: '', outcome: found }] : [];
}

/** Whether it gives a graph, at once or after a question. */
const isOpen = ({ outcome }: Candidate): boolean => !isFailure(outcome) || outcome.fixes.length > 0;

const bestFit = (candidates: readonly Candidate[]): number =>
  Math.max(0, ...candidates.filter(isOpen).map(({ fit }) => fit));

const isBetter = (candidate: Candidate, old: Candidate | undefined): boolean =>
  !old || candidate.fit > old.fit || (!isOpen(old) && (isOpen(candidate) || candidate.fit === old.fit));

/** What each of these readings makes of the rows, also below any title. */
export function candidateReadings(
  rows: Rows,
  options: ReadOptions,
  formats = ALL,
  isChosen = false,
): Candidate[] {
  const source = sourceOf(rows, options, isChosen);
  const { sheet, heading, text } = source;
  let found: Candidate[] = [];
  for (const format of formats) {
    found.push(...enter(format, source));
    // A long file cannot prove two readings by chance, unless it has just two columns.
    const isProved = found.some(
      (each) => parses(each) && each.fit >= (each.format === 'edges' ? FIT.certain : FIT.proved),
    );
    if (isProved && !sheet.isWhole && !heading.ends && (options.z ?? options.as) === undefined) return found;
  }
  // Neighbour lists that are chosen take any line for a vertex, so they too must try without it.
  const enough = isChosen && formats[0] !== 'adjlist' ? FIT.possible : FIT.proved;
  const edgeList = found.find(({ format }) => format === 'edges');
  const others = (): Candidate[] => found.filter((each) => each !== edgeList || each.fit === FIT.certain);
  // Against an edge list that explains the heading, only a proof or a code counts.
  const counts = (each: Candidate): boolean =>
    !edgeList ||
    edgeList.fit === FIT.possible ||
    each.mustAsk ||
    each.fit >= (isCode(each) ? FIT.likely : FIT.proved);
  for (
    let count = 1;
    text && count <= Math.min(heading.titles, MAX_TITLES) && bestFit(others()) < enough;
    count++
  ) {
    const last = sheet.head[count].line - 1;
    const below = attempt(() => sourceOf({ text: withoutLines(text, [[1, last]]) }, options, isChosen));
    if (isFailure(below)) break;
    for (const candidate of formats.flatMap((format) => (format === 'edges' ? [] : enter(format, below)))) {
      const old = found.find(({ format }) => format === candidate.format);
      if (!isBetter(candidate, old) || !counts(candidate)) continue;
      if (parses(candidate)) candidate.outcome.warnings.unshift(skippedWarning(sheet.head, count));
      found = [...found.filter((other) => other !== old), candidate];
    }
  }
  return found;
}

const isCode = (candidate: Candidate): boolean =>
  parses(candidate)
    ? candidate.outcome.graph.variables !== undefined
    : [...LIFTED, 'alist', 'rows'].includes(candidate.format);

/** `as` and `z` rule out the readings of another kind, and an extension speaks for its own. */
function weighed(candidates: readonly Candidate[], { as, z, name = '' }: ReadOptions): Candidate[] {
  const lifted = candidates.find((each) => LIFTED.includes(each.format) && each.fit === FIT.certain);
  if (z !== undefined && lifted) return [lifted];
  const hint = /\.(txt|lst)$/i.test(name) ? undefined : formatOfName(name);
  const hinted = candidates.map((each): Candidate => {
    if (each.format !== hint || !isOpen(each) || (hint === 'edges' && each.fit < FIT.proved)) return each;
    return { ...each, fit: each.fit >= FIT.proved ? FIT.certain : FIT.proved };
  });
  if (as === 'graph') return hinted.filter((each) => !each.mustAsk || each.format !== 'entries');
  if (as !== 'code' || !hinted.some(isCode)) return hinted;
  const hasSides = (each: Candidate): boolean =>
    parses(each) ? !isFailure(attempt(() => tannerGraph(each.outcome.graph, []))) : each.fit > FIT.possible;
  const kept = hinted.filter((each) => isCode(each) || hasSides(each));
  const codes = kept.filter(parses);
  return codes.length === 1 && kept.every(({ fit }) => fit <= codes[0].fit)
    ? [{ ...codes[0], fit: FIT.certain, mustAsk: false }]
    : kept;
}

function distinct(candidates: readonly Candidate[]): Candidate[] {
  const isSame = (a: Candidate, b: Candidate): boolean =>
    parses(a) && parses(b) && isCode(a) === isCode(b) && isSameGraph(a.outcome.graph, b.outcome.graph);
  const sorted = candidates.toSorted((a, b) => b.fit - a.fit);
  return sorted.filter((candidate, i) => !sorted.slice(0, i).some((better) => isSame(better, candidate)));
}

const answerFor = ({ what, format, parameters }: Candidate): Fix => ({
  label: `Read as ${what}`,
  parameters: parameters ?? { format },
});

/** The refusal that offers each reading. The best one, if it has a question or a fault, says where. */
function ask(best: readonly Candidate[], candidates: readonly Candidate[]): GirthError {
  const nearest =
    best[0]?.fit > FIT.possible
      ? best
          .toSorted((a, b) => Number(a.format === 'edges') - Number(b.format === 'edges'))
          .find((each) => !parses(each))
      : (best.find(({ format }) => format === 'edges') ?? best[0]);
  const choices = candidates.filter(
    (each) =>
      isOpen(each) && each.fit >= Math.min(best[0].fit - 1, FIT.likely) && (each !== nearest || parses(each)),
  );
  const fault = nearest && isFailure(nearest.outcome) ? nearest.outcome : undefined;
  if (!fault && choices.length === 0) return badLine(1, 'this is in no form that is known');
  const list = choices.map(({ what }) => what).join(', or ');
  const message =
    choices.length > 1 ? 'This file can be read in more than one way.' : 'This file does not say what it is.';
  if (!fault)
    return new GirthError('bad-file', message, `Say whether it is ${list}.`, choices.map(answerFor));
  const isWeak = nearest?.format === 'edges' && nearest.fit === FIT.possible;
  const suggestion = list ? `${fault.suggestion} It can also be read as ${list}.` : fault.suggestion;
  return new GirthError(
    fault.code,
    fault.message,
    suggestion,
    isWeak ? [...choices.map(answerFor), ...fault.fixes] : [...fault.fixes, ...choices.map(answerFor)],
  );
}

function choose(entered: readonly Candidate[], options: ReadOptions): Detected {
  const { as } = options;
  const candidates = distinct(weighed(entered, options));
  const best = candidates.filter(({ fit }) => fit === candidates[0].fit);
  const ofKind = best.filter((each) => parses(each) && isCode(each) === (as === 'code'));
  const top = as && ofKind.length === 1 ? ofKind : best;
  const [winner] = top;
  // Unnamed columns that an edge list must ignore are a doubt, if a code explains them.
  const isOutdone =
    !as &&
    winner?.format === 'edges' &&
    winner.fit === FIT.likely &&
    candidates.some(({ mustAsk }) => mustAsk);
  const isSure =
    top.length === 1 && !isOutdone && winner.fit > FIT.possible && (!winner.mustAsk || as === 'code');
  if (!isSure || !parses(winner)) throw ask(top, candidates);
  const rivals = candidates.filter((each) => each !== winner && parses(each) && each.fit >= winner.fit - 1);
  return {
    format: winner.format,
    reading: { ...winner.outcome, rivals: [...(winner.outcome.rivals ?? []), ...rivals.map(answerFor)] },
  };
}

function readAs(format: TableFormat, rows: Rows, options: ReadOptions): Detected {
  const [found] = candidateReadings(rows, { ...options, format }, [format], true);
  const cause = `the file does not have the shape that the format ${format} asks for`;
  if (!found) throw badLine(1, cause, 'Leave format out, or choose another.');
  if (isFailure(found.outcome)) throw found.outcome;
  return { format, reading: found.outcome };
}

function detect(rows: Rows, options: ReadOptions): Detected {
  const { format, columns, name = '' } = options;
  if (format && format in ROW_READERS) return readAs(format as TableFormat, rows, options);
  if (format === 'csv' || format === 'tsv') return { ...readAs('edges', rows, options), format };
  // A comment at the top may name the format, as ours do.
  const declared = columns ? 'edges' : /^[#%] (adjlist|metis|qc):/.exec(rows.text?.slice(0, 20) ?? '')?.[1];
  if (declared) return readAs(declared as TableFormat, rows, options);

  const candidates = candidateReadings(rows, options);
  const hint = formatOfName(name);
  // So that damage gets the message of the right reader.
  if (hint && bestFit(candidates) < (EXTENSION_PRIOR[hint] ?? 0))
    return readAs(hint as TableFormat, rows, options);
  return choose(candidates, options);
}

/** The one reading that explains the rows. If several do, or none, the error offers each and names the nearest. */
export function readRows(rows: Rows, options: ReadOptions): Detected {
  const { format, reading } = detect(rows, options);
  const isLabelled = [...LABELLED, 'csv', 'tsv'].includes(format) && rows.text !== undefined;
  return { format, reading: isLabelled ? withDistinctLabels(reading, options.labels) : reading };
}
