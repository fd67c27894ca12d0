// The choice among the readings of a file: one is taken, or the user is asked.
import { GirthError } from '../../../errors.ts';
import { countOf } from '../../../text.ts';
import { type Format, formatOfName } from '../../list.ts';
import { badLine, type Reading, type ReadOptions } from '../reading.ts';
import { tannerGraph } from '../sides.ts';
import { isSameGraph } from '../sparseMatrix.ts';
import { attempt, type Candidate, FIT, isFailure, parametersOf, parses } from './candidate.ts';
import { candidateReadings, isTableFormat, type Rows, type TableFormat } from './candidates.ts';

export interface Detected {
  readonly format: Format;
  readonly reading: Reading;
}

const LIFTED: readonly Format[] = ['blocks', 'dvb', 'qc'];

/** The format that a comment at the top names, as ours do. */
function formatInComments(text = ''): TableFormat | undefined {
  const named = /^[#%] (adjlist|metis|qc):/.exec(text.slice(0, 20))?.[1];
  return named as TableFormat | undefined;
}

function describe(candidate: Candidate): string {
  if (!parses(candidate)) return candidate.what;
  const { vertices, edges: count } = candidate.outcome.graph;
  return `${candidate.what} (${countOf(vertices, 'vertex', 'vertices')}, ${countOf(count, 'edge')} as listed)`;
}

const settingOf = (candidate: Candidate): string =>
  Object.entries(parametersOf(candidate))
    .map(([name, value]) => `set ${name} = ${value}`)
    .join(' and ');

/** The refusal that offers each reading. The nearest miss, if there is one, says where it fails. */
function ask(nearest: GirthError | undefined, choices: readonly Candidate[]): GirthError {
  const fixes = choices.map((choice) => ({
    label: `Read as ${choice.what}`,
    parameters: parametersOf(choice),
  }));
  const list = choices.map(describe).join(', or ');
  if (!nearest) {
    const message =
      choices.length > 1
        ? 'This file can be read in more than one way.'
        : 'This file does not say what it is.';
    return new GirthError('bad-file', message, `It could be ${list}. Say which it is.`, fixes);
  }
  const suggestion =
    choices.length > 0 ? `${nearest.suggestion} It could also be read as ${list}.` : nearest.suggestion;
  return new GirthError(nearest.code, nearest.message, suggestion, [...nearest.fixes, ...fixes]);
}

const isCode = (candidate: Candidate): boolean =>
  parses(candidate)
    ? candidate.outcome.graph.variables !== undefined
    : [...LIFTED, 'alist', 'rows'].includes(candidate.format);

/** `as` and `z` rule out the readings of another kind, and an extension speaks for its own. */
function weighed(candidates: readonly Candidate[], { as, z, name = '' }: ReadOptions): Candidate[] {
  const lifted = candidates.find((each) => LIFTED.includes(each.format) && each.fit === FIT.certain);
  if (z !== undefined && lifted) return [lifted];
  const hint = formatOfName(name.replace(/\.gz$/i, ''));
  const hinted = candidates.map((each): Candidate => {
    if (each.format !== hint || hint === 'edges' || !parses(each)) return each;
    return {
      ...each,
      fit: each.fit >= FIT.proved ? FIT.certain : /\.lst$/i.test(name) ? each.fit : FIT.proved,
    };
  });
  if (as !== 'code' || !hinted.some(isCode)) return hinted;
  const hasSides = (each: Candidate): boolean =>
    parses(each) && !each.doubt && !isFailure(attempt(() => tannerGraph(each.outcome.graph, [])));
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

/** An edge list that wins on its shape alone names the readings that it beat. */
function rivalWarnings(winner: Candidate, candidates: readonly Candidate[]): string[] {
  if (winner.format !== 'edges' || winner.fit === FIT.certain) return [];
  return candidates
    .filter((rival) => rival !== winner && (parses(rival) || rival.format === 'qc'))
    .filter((rival) => rival.isWorthNaming || rival.fit >= FIT.proved || winner.fit === FIT.likely)
    .map((rival) => `The file could also be ${describe(rival)}. If it is, ${settingOf(rival)}.`);
}

function judge(entered: readonly Candidate[], options: ReadOptions): Detected {
  const { as } = options;
  const candidates = distinct(weighed(entered, options));
  const best = candidates.filter(({ fit }) => fit === candidates[0].fit);
  const ofKind = best.filter((each) => parses(each) && isCode(each) === (as === 'code'));
  const top = as && ofKind.length === 1 ? ofKind : best;
  const [winner] = top;
  if (top.length === 1 && parses(winner) && winner.fit > FIT.possible && (!winner.mustAsk || as === 'code')) {
    const warnings = winner.outcome.warnings.concat(as ? [] : rivalWarnings(winner, candidates));
    return { format: winner.format, reading: { ...winner.outcome, warnings } };
  }

  const edgeList = candidates.find(({ format }) => format === 'edges');
  const miss = winner?.fit > FIT.possible ? top.find((each) => !parses(each)) : (edgeList ?? winner);
  const nearest = miss && (isFailure(miss.outcome) ? miss.outcome : miss.doubt);
  const lacksOnlyZ = ({ outcome }: Candidate): boolean => isFailure(outcome) && outcome.fixes.length > 0;
  const choices = candidates.filter((each) => parses(each) || (each !== miss && lacksOnlyZ(each)));
  throw choices.length > 0 || nearest
    ? ask(nearest, choices)
    : badLine(1, 'this is in no form that is known');
}

function readAs(format: TableFormat, rows: Rows, options: ReadOptions): Detected {
  const [found] = candidateReadings(rows, options, [format], true);
  if (!found)
    throw badLine(
      1,
      `the file does not have the shape that the format ${format} asks for`,
      'Leave format out, or choose another.',
    );
  if (isFailure(found.outcome)) throw found.outcome;
  return { format, reading: found.outcome };
}

/** The one reading that stands. If several do, or none, the error offers each and names the nearest. */
export function readRows(rows: Rows, options: ReadOptions): Detected {
  const { format, columns, name = '' } = options;
  if (format && isTableFormat(format)) return readAs(format, rows, options);
  if (format === 'csv' || format === 'tsv') return { ...readAs('edges', rows, options), format };
  const declared = columns ? 'edges' : formatInComments(rows.text);
  if (declared) return readAs(declared, rows, options);

  const candidates = candidateReadings(rows, options);
  // These extensions leave no doubt, so that damage gets the message of the right reader.
  const hint = formatOfName(name.replace(/\.gz$/i, ''));
  const beatenBy = hint && { qc: FIT.certain, sif: FIT.proved, alist: FIT.likely }[hint as string];
  if (beatenBy && !candidates.some((each) => parses(each) && each.fit >= beatenBy))
    return readAs(hint as TableFormat, rows, options);
  return judge(candidates, options);
}
