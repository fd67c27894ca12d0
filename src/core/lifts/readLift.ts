// Reads the `.lift` format: a first line that names the group, then a base edge `u v g` on each line.
import { characteristic } from '../arithmetic/galoisField.ts';
import { inverseMod, powerMod } from '../arithmetic/modular.ts';
import type { GirthError } from '../errors.ts';
import { LIMITS } from '../formats/limits.ts';
import { badLine, type Reading } from '../formats/read/reading.ts';
import { type Generated, generatedByMatrices, generatedByPermutations } from '../groups/generated.ts';
import { MAX_GROUP_ORDER, plainGroup } from '../groups/group.ts';
import { Metacyclic, metacyclic } from '../groups/metacyclic.ts';
import { groupOf, keepGroup } from '../groups/names.ts';
import { ElementFault, malformed, readMatrix, readPermutation, residue } from '../groups/notation.ts';
import { countOf, formatCount, quote, superscript } from '../text.ts';
import { type BaseEdge, type Lift, liftedGraph, liftFromEdges } from './lift.ts';

interface Line {
  readonly number: number;
  readonly text: string;
}

const FIRST_LINES =
  'Begin with “lift cyclic 5”, “lift semidirect 7 3 2”, “lift permutations” or “lift PGL 13”, with your own numbers.';
const EDGE_LINES = 'Write “u v element” on each line, or an element alone.';
const LIMIT = `the limit of ${formatCount(MAX_GROUP_ORDER)}`;

function tooLarge({ number }: Line, cause: string, suggestion = 'Choose a smaller group.'): GirthError {
  return Object.assign(badLine(number, cause, suggestion), { code: 'too-large' });
}

function readEach<Element>(
  elements: readonly Line[],
  read: (text: string) => Element | ElementFault,
): Element[] {
  return elements.map(({ number, text }) => {
    const element = read(text);
    if (!(element instanceof ElementFault)) return element;
    throw badLine(number, element.cause, element.isMalformed ? EDGE_LINES : 'Choose another element.');
  });
}

/** The format's (x, y), with r, is (a, c) = (y, x·r⁻ʸ) in the terms of `metacyclic.ts`, with r⁻¹. */
function semidirect(first: Line, [l, m, r]: bigint[]): Metacyclic {
  if (l < 1 || m < 1) throw badLine(first.number, 'a cyclic group has at least 1 element', FIRST_LINES);
  if (l * m > MAX_GROUP_ORDER)
    throw tooLarge(first, `the group has ${formatCount(l * m)} elements, past ${LIMIT}`);
  const unit = BigInt(residue(String(r), Number(l)));
  const power = powerMod(unit, m, l);
  if (l > 1 && power !== 1n) {
    const cause = `rᵐ must be 1 mod l, but ${unit}${superscript(Number(m))} is ${power} mod ${l}`;
    let fit = 2n;
    while (fit < l && powerMod(fit, m, l) !== 1n) fit++;
    throw badLine(
      first.number,
      cause,
      `The numbers are l, m and r. With this l and m, r = ${fit < l ? fit : 1} works.`,
    );
  }
  return new Metacyclic(metacyclic(Number(m), Number(l), l > 1 ? Number(inverseMod(unit, l)) : 1));
}

function readGroup(first: Line, elements: readonly Line[]): Generated {
  const [, kind = '', rest = ''] = /^lift\s+([a-z]+)([\s\d,+-]*)$/i.exec(first.text) ?? [];
  const sizes = (rest.match(/-?\d+/g) ?? []).map(BigInt);
  switch (`${kind.toLowerCase()} ${sizes.length}`) {
    case 'cyclic 1': {
      const group = semidirect(first, [sizes[0], 1n, 1n]);
      const read = (text: string): number | ElementFault =>
        /^[+-]?\d+$/.test(text) ? residue(text, group.order) : malformed(text, 'one whole number');
      return { group, numbers: readEach(elements, read) };
    }
    case 'semidirect 3': {
      const group = semidirect(first, sizes);
      const [l, m] = sizes.map(Number);
      const read = (text: string): number | ElementFault => {
        const [, x, y] = /^\(\s*([+-]?\d+)[\s,]+([+-]?\d+)\s*\)$/.exec(text) ?? [];
        if (!x) return malformed(text, 'a pair such as (1,0)');
        const a = residue(y, m) * l;
        return l === 1 ? a : a + group.twist[a + residue(x, l)];
      };
      return { group, numbers: readEach(elements, read) };
    }
    case 'permutations 0':
      return generatedByPermutations(readEach(elements, readPermutation));
    case 'pgl 1': {
      const prime = Number(sizes[0]);
      if (prime > MAX_GROUP_ORDER) throw tooLarge(first, `the prime is past ${LIMIT}`);
      if (characteristic(prime) !== prime)
        throw badLine(
          first.number,
          `${prime} is not prime`,
          'Choose a prime, or write the group as permutations.',
        );
      return generatedByMatrices(
        readEach(elements, (text) => readMatrix(text, prime)),
        prime,
      );
    }
    case 'psl 1':
      throw badLine(
        first.number,
        'every group of matrices is written as PGL',
        `Write “lift PGL ${sizes[0]}”. Only the subgroup that your matrices generate is used.`,
      );
    default:
      throw badLine(first.number, `${quote(first.text)} names no group`, FIRST_LINES);
  }
}

function linesOf(text: string): Line[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({
      number: index + 1,
      text: line.split('#', 1)[0].replace(/[−–]/g, '-').trim().replace(/[,;]$/, '').trimEnd(),
    }))
    .filter((line) => line.text !== '');
}

export interface LiftReading {
  readonly lift: Lift;
  readonly warnings: string[];
}

/** Every failure is a GirthError that names its line. */
export function readLiftText(text: string): LiftReading {
  const [first = { number: 1, text: '' }, ...lines] = linesOf(text);
  const listed = lines.map(({ number, text }) => {
    const [ends = '', u = 0, v = 0] = /^(\d+)[\s,]+(\d+)(?:[\s,]+|(?=[([]))/.exec(text) ?? [];
    return { number, text: text.slice(ends.length), u: Number(u), v: Number(v) };
  });
  const generated = readGroup(first, listed);
  if ('pastLimit' in generated)
    throw tooLarge(listed[generated.pastLimit], `with this element the group grows past ${LIMIT} elements`);
  if (listed.length === 0)
    throw badLine(first.number, 'the group is named, but no element follows', EDGE_LINES);
  const { group, numbers } = generated;

  const edges: BaseEdge[] = [];
  const lineOfArc = new Map<string, number>();
  const degrees = new Map<number, number>();
  const repeated: number[] = [];
  let [base, degree] = [0, 0];
  for (const [index, line] of listed.entries()) {
    const { u, v, number } = line;
    const g = numbers[index];
    if (u === v && g === 0) {
      const cause = `${quote(line.text)} is the identity, which would join each vertex to itself`;
      throw badLine(number, cause, 'A lift has no loops. Remove the line, or change its element.');
    }
    const [arc, reverse] = [`${u} ${v} ${g}`, `${v} ${u} ${group.inverse[g]}`];
    if (lineOfArc.has(arc)) repeated.push(number);
    const isNew = !lineOfArc.has(arc) && !lineOfArc.has(reverse);
    lineOfArc.set(arc, number);
    if (!isNew) continue;
    edges.push([u, v, g]);
    for (const end of arc === reverse ? [u] : [u, v]) {
      degrees.set(end, (degrees.get(end) ?? 0) + 1);
      [base, degree] = [Math.max(base, end + 1), Math.max(degree, degrees.get(end) ?? 0)];
    }
    // By the largest degree, as every base vertex has that many slots.
    const vertices = base * group.order;
    if (vertices > LIMITS.vertices || vertices * degree > 2 * LIMITS.edges) {
      const size = `${countOf(vertices, 'vertex', 'vertices')} of degree up to ${formatCount(degree)}`;
      const limits = `${formatCount(LIMITS.vertices)} vertices, with room for ${formatCount(LIMITS.edges)} edges`;
      throw tooLarge(
        line,
        `the graph now has ${size}, and the limit is ${limits}`,
        'Choose a smaller group or base graph.',
      );
    }
  }

  const warnings = [];
  if (repeated.length > 0) {
    const others = repeated.length > 1 ? `, as do ${countOf(repeated.length - 1, 'other')}` : '';
    warnings.push(
      `Line ${formatCount(repeated[0])} repeats an earlier edge${others}. Each edge counts once.`,
    );
  }
  if (degrees.size < base) {
    let unused = 0;
    while (degrees.has(unused)) unused++;
    warnings.push(
      `Base vertex ${unused} has no edge, so its copies are isolated. Base vertices count from 0.`,
    );
  }
  keepGroup(group);
  return { lift: liftFromEdges(plainGroup(group), edges), warnings };
}

export function readLiftFile(text: string): Reading {
  const { lift, warnings } = readLiftText(text);
  const { title, order } = groupOf(lift.group);
  const kind =
    lift.base === 1 ? 'a Cayley graph of' : `a lift of ${countOf(lift.base, 'vertex', 'vertices')} by`;
  return {
    graph: liftedGraph(lift),
    warnings,
    how: `${kind} ${title}, a group of order ${formatCount(order)}`,
  };
}
