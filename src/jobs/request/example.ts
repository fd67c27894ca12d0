import { GirthError, setTo } from '../../core/errors.ts';
import { LIFT_FAMILIES, LIFT_FAMILY_NAMES, readLiftMember } from '../../core/examples/liftFamilies.ts';
import { EXAMPLE_NAMES, type ExampleName, isNamed } from '../../core/examples/list.ts';
import { FAMILY_NAMES, memberName, sampleOf } from '../../core/networks/families.ts';
import { readMember } from '../../core/networks/readMember.ts';
import { quote } from '../../core/text.ts';
import type { Parameter } from './parameters.ts';

const SAMPLES = FAMILY_NAMES.map((family) => memberName(sampleOf(family)));
const LIFT_SAMPLES = LIFT_FAMILY_NAMES.map((family) => `${family}:${LIFT_FAMILIES[family].sample}`);
const FAMILIES = `a family and a size, such as ${[...LIFT_SAMPLES, ...SAMPLES].join(' or ')}`;

function read(text: string, name: string): ExampleName {
  const given = text.trim().toLowerCase();
  if (isNamed(given)) return given;
  const lifted = readLiftMember(given);
  if (lifted) return lifted.name;
  const member = readMember(given);
  if (member) return memberName(member);
  const all = [
    ...EXAMPLE_NAMES.filter((named) => !SAMPLES.some((sample) => sample.startsWith(named))),
    ...SAMPLES,
    ...LIFT_SAMPLES.filter((sample) => !isNamed(sample.split(':')[0])),
  ];
  const alike = all.filter((other) => other.slice(0, 3) === given.slice(0, 3));
  throw new GirthError(
    'bad-parameter',
    `${name} cannot be ${quote(text)}.`,
    `Choose one of ${EXAMPLE_NAMES.join(', ')}; or ${FAMILIES}.`,
    (alike.length > 0 ? alike : [all[0], SAMPLES[0]]).map((other) => setTo(name, other)),
  );
}

export const exampleParameter: Parameter<ExampleName | undefined> = {
  kind: 'text',
  choices: EXAMPLE_NAMES,
  help: `A built-in graph, in place of a file: one of the choices, or ${FAMILIES}`,
  fallback: undefined,
  read,
};
