// Codes as the tables in which standards print them.
import { GirthError, setTo } from '../../../errors.ts';
import { quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { badLine, type Reading, type ReadOptions } from '../reading.ts';
import { isAllDistinct, isNumber, isWhole, type Row, wholeIn } from '../sheet/sheet.ts';
import { asCode, SparseMatrix } from '../sparseMatrix.ts';
import { attempt, FIT, isFailure, type RowReader } from './candidate.ts';
import { askForZ, lift, NR_FACTORS, nrSetOf, nrSizeFrom } from './lift.ts';

interface ListedBlock {
  readonly row: number;
  readonly column: number;
  readonly shifts: number[];
}

/** An empty first cell repeats the row above. The standard prints the table's two halves side by side. */
function listedBlocks(rows: Iterable<Row>, width: number): ListedBlock[] {
  const halves = width === 2 * (2 + NR_FACTORS.length) ? 2 : 1;
  const span = width / halves;
  const current = [-1, -1];
  const blocks: ListedBlock[] = [];
  for (const { line, cells: given } of rows) {
    // With spaces between them, the cells of such a row move to the left.
    const cells = halves === 1 && given.length === width - 1 ? ['', ...given] : given;
    for (let half = 0; half < halves && half * span < cells.length; half++) {
      const [first, ...rest] = cells.slice(half * span, (half + 1) * span);
      if (first === '' && rest.every((cell) => cell === '')) continue;
      if (first !== '') current[half] = wholeIn(first);
      if (current[half] < 0 || rest.length !== span - 1 || !rest.every(isWhole) || cells.length > width)
        throw badLine(line, `expected a row, a column and their shifts, not ${quote(cells.join(' '))}`);
      const [column, ...shifts] = rest.map(wholeIn);
      checkLimit('vertices', Math.max(current[half], column));
      checkLimit('edges', blocks.push({ row: current[half], column, shifts }));
    }
  }
  return blocks;
}

function setFor(z: number, blocks: readonly ListedBlock[]): number {
  if (blocks.every(({ shifts }) => shifts.every((shift) => shift === shifts[0]))) return 0;
  const set = nrSetOf(z);
  const sets = blocks[0].shifts.length;
  if (set >= 0 && set < sets) return set;
  throw new GirthError(
    'bad-file',
    `This table has no set of shifts for z = ${z}.`,
    `Give z as a power of two times ${NR_FACTORS.slice(0, sets).join(', ')}.`,
    [setTo('z', sets < NR_FACTORS.length ? 2 ** Math.round(Math.log2(z)) : nrSizeFrom(z))],
  );
}

function liftListed(blocks: readonly ListedBlock[], options: ReadOptions): Reading {
  const extent = (of: (block: ListedBlock) => number): number =>
    blocks.reduce((most, block) => Math.max(most, of(block)), 0);
  if (options.z === undefined) {
    const largest = extent(({ shifts }) => shifts[0]);
    const hasSets = blocks[0].shifts.length > 1;
    // The first set is for the powers of two.
    const fitting = hasSets ? 2 ** Math.ceil(Math.log2(largest + 1)) : largest + 1;
    const couldBe = (z: number): boolean => (hasSets ? z > 7 && nrSetOf(z) >= 0 : z > largest);
    throw askForZ('a 5G table of the blocks of a base matrix', fitting, couldBe, options.name);
  }
  const set = setFor(options.z, blocks);
  const first = Number(blocks.every(({ row, column }) => row > 0 && column > 0));
  const base = {
    rows: extent(({ row }) => row) + 1 - first,
    columns: extent(({ column }) => column) + 1 - first,
    blocks: blocks.map(({ row, column, shifts }) => ({
      row: row - first,
      column: column - first,
      shift: shifts[set],
    })),
  };
  const reading = lift(base, { ...options, shifts: options.shifts ?? 'modulo' });
  const ofSet = blocks[0].shifts.length > 1 ? `, with the shifts of set ${set}` : '';
  return { ...reading, how: `the table of blocks of ${reading.how}${ofSet}` };
}

/** 3GPP TS 38.212: a line for each block, with its row, its column, and its shift for each set of lifting sizes. */
export const blockTable: RowReader = ({ sheet, options, isChosen }) => {
  const { head } = sheet;
  // Below the header, the first row of blocks is the first that starts with a number and goes on with one.
  const top = head.findIndex(
    ({ cells }, i) =>
      cells.length > 2 &&
      cells.every((cell) => isWhole(cell)) &&
      !(i > 0 && cells.length > 7 && cells.every((cell, j) => cell === j % 8)),
  );
  if (sheet.kind === 'keyed' || top < 0 || top > 5) return undefined;
  const title = head
    .slice(0, top)
    .flatMap(({ cells }) => cells.filter((cell) => !isNumber(cell)))
    .join(' ');
  const isTitled = /row.*col.*(set|shift|\bv)/is.test(title);
  const width = head[top].cells.length;
  const body = head.slice(top);
  const hasDittos =
    body.some(({ cells }) => cells[0] === '') &&
    body.every(({ cells }) => cells.slice(1, width / 2 + 1).every((cell) => cell !== ''));
  const isLong = body.length > 2 * width && (options.z !== undefined || width === 2 + NR_FACTORS.length);
  if (!isChosen && !isTitled && !hasDittos && !isLong) return undefined;

  const blocks = listedBlocks(sheet.rows(top), width);
  const isInOrder = blocks.every(({ row }, i) => [0, 1].includes(row - (blocks[i - 1]?.row ?? 0)));
  const isTable = isInOrder && isAllDistinct(blocks.map(({ row, column }) => `${row} ${column}`));
  if (!isChosen && !isTitled && !isTable) return undefined;
  const outcome = attempt(() => liftListed(blocks, options));
  return {
    format: 'blocks',
    what: 'a table of blocks',
    fit: FIT.certain,
    outcome: isFailure(outcome) ? outcome : { ...outcome, columns: [0, 1] },
  };
};

const DVB_Z = 360;
/** The short frame of the lowest rate has this many. */
const MIN_DVB_ROWS = 9;
const DVB_LENGTHS = [16_200, 32_400, 64_800];

/** Row i lists the checks of information bit i·z. Bit i·z + j has them moved on by j·m/z; the parity bits form a chain. */
function fromAddresses(rows: readonly number[][], z: number, checks: number): Reading {
  const information = rows.length * z;
  checkLimit('vertices', information + 2 * checks);
  checkLimit(
    'edges',
    rows.reduce((sum, row) => sum + z * row.length, 2 * checks),
  );
  const matrix = new SparseMatrix(checks, information + checks);
  rows.forEach((addresses, row) => {
    for (let j = 0; j < z; j++)
      for (const address of addresses) matrix.add((address + (j * checks) / z) % checks, row * z + j);
  });
  for (let check = 0; check < checks; check++) {
    matrix.add(check, information + check);
    if (check > 0) matrix.add(check, information + check - 1);
  }
  return {
    ...asCode(matrix),
    how: `a DVB table of addresses in groups of ${z}, for a ${matrix.size} parity-check matrix`,
  };
}

/** The number of checks with which the table has one of DVB's lengths, if its addresses spread over them all. */
function standardChecks(rows: number, addresses: readonly number[], needed: number): number | undefined {
  const checks = DVB_LENGTHS.map((length) => length - rows * DVB_Z).find((count) => count >= needed);
  // The chance that random addresses would all be so low.
  return checks && (needed / checks) ** addresses.length > 1e-4 ? checks : undefined;
}

/** The sizes of group under which the checks have the most even degrees, as they are designed to. */
function likelyGroupSizes(addresses: readonly number[], needed: number): number[] {
  const unevenness = (z: number): number => {
    const degrees = new Array<number>(Math.ceil(needed / z)).fill(0);
    for (const address of addresses) degrees[address % degrees.length]++;
    const mean = addresses.length / degrees.length;
    const deviation = degrees.reduce((sum, degree) => sum + Math.abs(degree - mean), 0) / addresses.length;
    return deviation + 1 - needed / (z * degrees.length);
  };
  const sizes = Array.from({ length: Math.min(needed / 3, 2 * DVB_Z) }, (_, i) => i + 2);
  const scores = sizes.map((z) => (needed / z > addresses.length ? Infinity : unevenness(z)));
  return sizes.sort((a, b) => scores[a - 2] - scores[b - 2]).slice(0, 2);
}

/** Programs fill the short rows with −1, or start each row with its length and fill it with zeros. */
function withoutPadding(rows: readonly Row[]): Row[] {
  const isCounted = rows.every(
    ({ cells: [count, ...rest] }) =>
      wholeIn(count) > 0 &&
      wholeIn(count) <= rest.length &&
      rest.slice(wholeIn(count)).every((cell) => cell === 0),
  );
  return rows.map(({ cells, ...row }) => ({
    ...row,
    cells: isCounted
      ? cells.slice(1, 1 + wholeIn(cells[0]))
      : cells.slice(0, cells.findLastIndex((cell) => cell !== '-1') + 1),
  }));
}

/** DVB-S2 and its kin. The table states no size. */
export const addressTable: RowReader = ({ sheet, options, isChosen }) => {
  const head = withoutPadding(sheet.head);
  const wrong = head.find(({ cells }) => !cells.every(isWhole) || !isAllDistinct(cells));
  if (wrong || !sheet.isWhole || sheet.kind === 'keyed')
    throw badLine(
      (wrong ?? head[0]).line,
      'a DVB table has at most 200 rows, each of different whole numbers',
    );
  if (head.length < 2 || (!isChosen && head.some(({ cells }) => cells.length < 3))) return undefined;
  const rows = head.map(({ cells }) => cells.map(wholeIn));
  const addresses = rows.flat();
  const needed = addresses.reduce((largest, address) => Math.max(largest, address), 0) + 1;
  const { z = DVB_Z } = options;
  // Rows of one weight come together. A table of one weight could as well be edges with their weights.
  const runs = rows.filter((row, i) => row.length !== rows[i - 1]?.length).length;
  const base = { format: 'dvb', what: 'a DVB table of parity addresses' } as const;
  const standard = z === DVB_Z && standardChecks(rows.length, addresses, needed);
  if (standard && (rows.length >= MIN_DVB_ROWS || isChosen)) {
    const isLikely = rows.some((row) => row[2] > DVB_Z);
    const fit = runs > 1 && 2 * runs <= rows.length ? FIT.certain : isLikely ? FIT.likely : FIT.possible;
    return { ...base, fit, outcome: fromAddresses(rows, z, standard) };
  }
  if (!isChosen && (runs === 1 || runs > new Set(rows.map((row) => row.length)).size)) return undefined;
  if (options.z === undefined) {
    const answers = [
      ...new Set([...likelyGroupSizes(addresses, needed), ...(needed > DVB_Z ? [DVB_Z] : [])]),
    ].map((size) => ({
      label: `A DVB table in groups of ${size}`,
      parameters: { format: 'dvb', z: String(size) },
    }));
    const message =
      'This looks like a DVB table of parity addresses, but with groups of 360 bits it gives no length that DVB has.';
    return {
      ...base,
      fit: FIT.possible,
      outcome: new GirthError('bad-file', message, 'Give the size of its groups as z.', answers),
    };
  }
  const checks = Math.ceil(needed / z) * z;
  const outcome = fromAddresses(rows, z, checks);
  outcome.warnings.push(
    `The table states no size, so it was given the fewest checks that hold its addresses: ${checks}.`,
  );
  return { ...base, fit: FIT.likely, outcome, mustAsk: true };
};
