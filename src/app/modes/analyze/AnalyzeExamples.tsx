import type { ReactNode } from 'react';
import { LIFT_FAMILIES, LIFT_FAMILY_NAMES } from '../../../core/examples/liftFamilies.ts';
import { EXAMPLE_NAMES, EXAMPLES } from '../../../core/examples/list.ts';
import { FAMILIES, FAMILY_NAMES, memberName, sampleOf } from '../../../core/networks/families.ts';
import { TextField } from '../../ui/forms/TextField.tsx';
import { useParameter } from '../../ui/forms/useParameter.ts';
import { PageLink } from '../../ui/PageLink.tsx';
import './analyzeExamples.css';

interface Entry {
  /** The link's `example`, up to and with its first colon. */
  readonly name: string;
  readonly query: string;
  readonly title: string;
  readonly note: string;
}

const NAMED = EXAMPLE_NAMES.filter((name) => !Object.hasOwn(FAMILIES, name)).map((name): Entry => {
  const { title, degree, girth } = EXAMPLES[name];
  return { name, query: name, title, note: `Degree ${degree}, girth ${girth}` };
});

const LIFTS = LIFT_FAMILY_NAMES.map((name): Entry => {
  const { title, sample, form } = LIFT_FAMILIES[name];
  return { name: `${name}:`, query: `${name}:${sample}`, title, note: form };
});

const NETWORKS = FAMILY_NAMES.map((name): Entry => {
  const { title, form } = FAMILIES[name];
  return { name: `${name}:`, query: `${memberName(sampleOf(name))}&network=1`, title, note: form };
});

function Group({ title, entries, chosen }: { title: string; entries: Entry[]; chosen?: string }): ReactNode {
  return (
    <>
      <h3>{title}</h3>
      <ul>
        {entries.map(({ name, query, title, note }) => (
          <li key={name}>
            <PageLink href={`?mode=analyze&example=${query}`} title={note} aria-current={name === chosen}>
              {title}
            </PageLink>
          </li>
        ))}
      </ul>
    </>
  );
}

export function AnalyzeExamples(): ReactNode {
  const given = useParameter('example').given ?? '';
  const chosen = Object.hasOwn(FAMILIES, given) ? `${given}:` : given.replace(/:.*/, ':');
  const size = (entries: Entry[]): ReactNode => {
    const family = entries.find(({ name }) => name === chosen);
    return family && <TextField name="example" label="Size" help={family.note} />;
  };
  return (
    <section className="example-groups">
      <h2>Examples</h2>
      <Group title="Small, with no short cycles" entries={NAMED} chosen={chosen} />
      <Group title="Symmetric, at any size" entries={LIFTS} chosen={chosen} />
      {size(LIFTS)}
      <Group title="Networks, at any size" entries={NETWORKS} chosen={chosen} />
      {size(NETWORKS)}
    </section>
  );
}
