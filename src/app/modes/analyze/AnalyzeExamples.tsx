import type { ReactNode } from 'react';
import { LIFT_FAMILIES, LIFT_FAMILY_NAMES } from '../../../core/examples/liftFamilies.ts';
import { EXAMPLE_NAMES, EXAMPLES, isNamed } from '../../../core/examples/list.ts';
import { FAMILIES, FAMILY_NAMES, memberName, sampleOf } from '../../../core/networks/families.ts';
import type { Example } from '../../ui/forms/Examples.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { useParameter } from '../../ui/forms/useParameter.ts';

const linkTo = (example: string): string => `?mode=analyze&example=${example}`;

export const ANALYZE_EXAMPLES: readonly Example[] = [
  ...EXAMPLE_NAMES.filter((name) => !Object.hasOwn(FAMILIES, name)).map((name) => {
    const { title, degree, girth } = EXAMPLES[name];
    return {
      group: 'Small, with no short cycles',
      href: linkTo(name),
      title,
      note: `Degree ${degree}, girth ${girth}`,
    };
  }),
  ...LIFT_FAMILY_NAMES.map((name) => {
    const { title, sample } = LIFT_FAMILIES[name];
    return { group: 'Symmetric families', href: linkTo(`${name}:${sample}`), title };
  }),
  ...FAMILY_NAMES.map((name) => ({
    group: 'Network families',
    href: `${linkTo(memberName(sampleOf(name)))}&network=1`,
    title: FAMILIES[name].title,
  })),
];

const FORMS = new Map(
  Object.entries({ ...FAMILIES, ...LIFT_FAMILIES }).map(([name, { form }]) => [name, form]),
);

/** The member of a family. It stays for any text but a named graph, so that a typo can be mended. */
export function SizeField(): ReactNode {
  const { given } = useParameter('example');
  if (given === undefined || (isNamed(given) && !Object.hasOwn(FAMILIES, given))) return null;
  const help = FORMS.get(given.split(':')[0]) ?? 'A family and its size, such as torus:16x16';
  return <TextField name="example" label="Size" help={help} />;
}
