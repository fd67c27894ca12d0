import { type Fix, GirthError, setGirth, setTo } from '../../../../core/errors.ts';
import {
  liftedProfile,
  type Protograph,
  unavoidableCycle,
} from '../../../../core/ldpc/circulant/protograph.ts';
import { branching, type Code, type Design, LONGEST_CODE } from '../../../../core/ldpc/code.ts';
import { checkGirth } from '../../../../core/ldpc/feasible.ts';
import { suitsFirstStage } from '../../../../core/ldpc/groups.ts';
import { formatCount } from '../../../../core/text.ts';
import type { LdpcRequest } from '../parameters.ts';
import { readProtograph } from '../protograph.ts';
import { checkSize, codeOf, givesDegrees, sizeFrom, without } from './common.ts';

/** The first of two stages makes this many copies, unless the lengths given ask for another number. */
const FIRST_FACTOR = 4;
const MIN_DEFAULT_SIZE = 16;
const ROOMY_SIZE = without('A size with room to spare', 'n', 'z');

const firstFactor = (base: Protograph): number => Math.max(FIRST_FACTOR, ...base.flat());

/** The least power of 2 at which an edge of a random lift would lie on about one cycle of length k. */
function roomySize(base: Protograph, factor: number, k: number): number {
  const small = liftedProfile(base, factor);
  let paths = 1;
  for (let length = 0; length < k; length += 2) paths *= branching(small);
  let z = MIN_DEFAULT_SIZE;
  while (z * small.edges < paths && 2 * z * factor * base[0].length <= LONGEST_CODE) z *= 2;
  return z;
}

/** The copies that the first stage makes, and the size of the circulants. */
function stages(request: LdpcRequest, base: Protograph, k: number): { factor: number; z: number } {
  const { n, z, method } = request;
  const columns = base[0].length;
  const wanted = method === 'twostage' ? firstFactor(base) : 1;
  if (method !== 'twostage' || n === undefined)
    return { factor: wanted, z: sizeFrom(request, columns) ?? roomySize(base, wanted, k) };

  const copies = sizeFrom({ ...request, z: undefined }, columns) as number;
  const factors = Array.from({ length: Math.floor(copies / 2) - 1 }, (_, i) => i + 2).filter(
    (f) => copies % f === 0,
  );
  const factor = z
    ? factors.find((f) => f * z === copies)
    : (factors.find((f) => f >= wanted) ?? factors.at(-1));
  if (factor) return { factor, z: copies / factor };
  const size = z ?? Math.max(2, Math.ceil(copies / wanted));
  throw new GirthError(
    'impossible',
    `Length ${formatCount(n)} is not ${columns} columns times a first factor of 2 or more times ${z ? `z = ${z}` : 'a circulant size'}.`,
    'Change n, or leave it out.',
    [setTo('n', columns * wanted * size)],
  );
}

function unsentColumns({ puncture }: LdpcRequest, base: Protograph): number[] | undefined {
  if (puncture === undefined) return undefined;
  const columns = base[0].length;
  const unsent = [...new Set(puncture.split(',').map((column) => Number(column) - 1))].sort((a, b) => a - b);
  if (unsent.length > base.length && unsent.length < columns) {
    throw new GirthError(
      'impossible',
      `With ${unsent.length} columns punctured, this code would have a rate above 1.`,
      `Puncture no more columns than the protograph has rows: ${base.length}.`,
      [without('Send every bit', 'puncture')],
    );
  }
  if (unsent.length < columns && unsent.every((column) => column < columns)) return unsent;
  throw new GirthError(
    'bad-parameter',
    `puncture must name some of the protograph’s ${columns} columns, and not all.`,
    'Columns are counted from 1.',
    [without('Send every bit', 'puncture')],
  );
}

/** The fix that gives a protograph about this length, in the terms of its method. */
export function baseLengthFix({ method }: Code, base: Protograph, length: number): Fix {
  const z = Math.max(2, Math.ceil(length / base[0].length / (method === 'twostage' ? firstFactor(base) : 1)));
  return { label: `z = ${z}`, parameters: { z: String(z), n: null } };
}

/** A lift of the user's protograph: by circulants, or in two stages. */
export function baseDesign(request: LdpcRequest, text: string): Design {
  if (givesDegrees(request)) {
    throw new GirthError(
      'bad-parameter',
      'A protograph has its own degrees, so it takes no dv or dc.',
      'Leave them out.',
      [without('The protograph’s degrees', 'dv', 'dc')],
    );
  }
  const base = readProtograph(text);
  const method = request.method === 'twostage' ? 'twostage' : 'lift';
  const { k, ...asked } = codeOf(request);
  const limit = method === 'lift' && unavoidableCycle(base);
  if (limit && limit.length <= k) {
    throw new GirthError(
      'impossible',
      `No lift of this protograph by circulants has girth ${k + 2}: ${limit.cause} gives a cycle of length ${limit.length}.`,
      'A lift in two stages has no such limit.',
      [setTo('method', 'twostage'), setGirth(limit.length)],
    );
  }
  const { factor, z } = stages(request, base, k);
  const code = { ...asked, n: base[0].length * factor * z, k, method } as const;
  const profile = liftedProfile(base, factor * z);
  checkSize(code.n, profile.edges, 'Choose smaller circulants.', [
    baseLengthFix(code, base, 64 * base[0].length),
  ]);
  if (factor > 1 && !suitsFirstStage(liftedProfile(base, factor))) {
    throw new GirthError(
      'too-large',
      `A first stage of ${formatCount(factor)} copies is too large.`,
      'Choose larger circulants, or lift in one stage.',
      [...(factor > firstFactor(base) ? [ROOMY_SIZE] : []), setTo('method', 'lift')],
    );
  }
  if (factor * z < Math.max(...base.flat())) {
    throw new GirthError(
      'impossible',
      `With ${factor * z} copies of each node, this protograph would repeat an edge.`,
      'Make the code longer.',
      [ROOMY_SIZE],
    );
  }
  checkGirth(code, profile, () => [ROOMY_SIZE]);
  return { ...code, profile, sizes: [z], base, unsent: unsentColumns(request, base) };
}
