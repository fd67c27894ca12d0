import { type Fix, GirthError, setTo } from '../errors.ts';
import { formatCount, quote } from '../text.ts';
import { FAMILIES, FAMILY_NAMES, type Member, memberName, memberSize, sampleOf } from './families.ts';

const MAX_MEMBER_VERTICES = 2_000_000;
const MAX_MEMBER_EDGES = 20_000_000;

export function isWithinLimits(member: Member): boolean {
  const { vertices, degree } = memberSize(member);
  return vertices <= MAX_MEMBER_VERTICES && vertices * degree <= 2 * MAX_MEMBER_EDGES;
}

const fixTo = (member: Member): Fix => setTo('example', memberName(member));

/** The nearest allowed members below and above one that breaks its family's rule. */
function allowedNeighbours({ family, numbers }: Member): Member[] {
  const { allows } = FAMILIES[family];
  if (numbers.length > 1) {
    const least = allows(numbers.map(() => 1)) ? 1 : 2;
    return [{ family, numbers: numbers.map((value) => Math.max(least, value)) }];
  }
  return [-1, 1].flatMap((step) => {
    let value = numbers[0] + step;
    while (value > 0 && !allows([value])) value += step;
    return value > 0 ? [{ family, numbers: [value] }] : [];
  });
}

/** The member of the same proportions that is as large as the limits allow. */
function shrunk({ family, numbers }: Member): Member {
  const largest = Math.max(...numbers);
  for (let top = Math.min(largest, MAX_MEMBER_VERTICES); top >= 2; top = Math.floor(0.998 * top)) {
    const smaller = numbers.map((value) => Math.max(Math.min(value, 2), Math.floor((value * top) / largest)));
    const member = { family, numbers: smaller };
    if (isWithinLimits(member) && FAMILIES[family].allows(smaller)) return member;
  }
  return sampleOf(family);
}

/** Reads a name such as "torus:16x16", and refuses a bad one. undefined if it begins with no family's name. */
export function readMember(text: string): Member | undefined {
  const [head, ...rest] = text.split(':');
  const family = FAMILY_NAMES.find((name) => name === head.trim());
  if (!family) return undefined;
  const { form, count, rule, allows } = FAMILIES[family];
  const fields = rest.join(':').split(/[x×,]/);
  if (
    !fields.every((field) => /^\s*\d{1,15}\s*$/.test(field)) ||
    fields.length !== (count ?? fields.length)
  ) {
    throw new GirthError(
      'bad-parameter',
      `${quote(text)} gives no size that can be read.`,
      `Write ${form}.`,
      [fixTo(sampleOf(family))],
    );
  }
  const member = { family, numbers: fields.map(Number) };
  if (!member.numbers.includes(0) && !isWithinLimits(member)) {
    const nearest = shrunk(member);
    throw new GirthError(
      'too-large',
      `${quote(text)} is too large: an example has at most ${formatCount(MAX_MEMBER_VERTICES)} vertices and ${formatCount(MAX_MEMBER_EDGES)} edges.`,
      `${memberName(nearest)} is within the limits.`,
      [fixTo(nearest)],
    );
  }
  if (allows(member.numbers)) return member;
  const near = allowedNeighbours(member).filter(isWithinLimits);
  const offered = near.length > 0 ? near : [sampleOf(family)];
  throw new GirthError(
    'out-of-range',
    `${rule}, so there is no ${quote(text)}.`,
    `Try ${offered.map(memberName).join(' or ')}.`,
    offered.map(fixTo),
  );
}
