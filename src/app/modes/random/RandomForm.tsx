import type { ReactNode } from 'react';
import { SAMPLING_METHODS } from '../../../core/random/target.ts';
import { formatCount } from '../../../core/text.ts';
import { METHOD_NOTES, METHOD_TITLES } from '../../../jobs/modes/random/notes.ts';
import { DEFAULT_GIRTH, defaultEdges } from '../../../jobs/modes/random/request.ts';
import { type Changes, setParameters } from '../../state/navigation.ts';
import { BudgetField } from '../../ui/forms/BudgetField.tsx';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { GirthField, HighestGirth } from '../../ui/forms/GirthField.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { NewSeed } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { useParameter } from '../../ui/forms/useParameter.ts';
import { Segments } from '../../ui/Segments.tsx';

const EXAMPLES: readonly Example[] = [
  { href: '?n=60&m=90&girth=7&seed=1', title: 'Girth 7 on 60 vertices', note: 'Play it to watch it grow' },
  {
    href: '?n=30&m=50&girth=5&seed=2&step=30&vertex=0',
    title: 'Who may join whom',
    note: 'The partners of one vertex',
  },
  {
    href: '?n=7&m=7&girth=5&seed=1&view=uniformity',
    title: 'How uniform?',
    note: 'Four methods on 7 vertices',
  },
  { href: '?n=24&d=3&girth=7&seed=1', title: 'The McGee graph', note: 'A cage, found by moving edges' },
  { href: '?n=1000&d=3&girth=12&seed=1&view=rings', title: 'Cubic, with girth 12', note: '1,000 vertices' },
  {
    href: '?n=100000&m=200000&girth=7&seed=1&view=rings',
    title: '100,000 vertices',
    note: 'Girth 7, 200,000 edges',
  },
];

const KINDS = [
  { value: 'edges', label: 'Any degrees' },
  { value: 'regular', label: 'Equal degrees' },
] as const;

const { surrogate, exact, greedy, rejection } = METHOD_TITLES;
const METHODS = { '': surrogate, exact, greedy, rejection };

/** A parameter as it is typed, or NaN. */
function useWhole(name: string): number {
  const text = useParameter(name).text.replaceAll(',', '');
  return /^\d+$/.test(text) ? Number(text) : NaN;
}

const useMost = (name: string): string => formatCount(useParameter(name).parameter?.max ?? 0);

export function RandomForm(): ReactNode {
  const [n, m, d] = [useWhole('n'), useWhole('m'), useWhole('d')];
  const [mostVertices, mostEdges, mostDegree] = [useMost('n'), useMost('m'), useMost('d')];
  const isRegular = useParameter('d').given !== undefined;
  const { text } = useParameter('method');
  const method = SAMPLING_METHODS.find((name) => name === text) ?? 'surrogate';
  const edges = Number.isNaN(m) ? defaultEdges(n) || 0 : m;

  const changeKind = (kind: string): void => {
    if ((kind === 'regular') === isRegular) return;
    const degree = Math.max(2, Math.round((2 * edges) / n) || 0);
    setParameters(
      isRegular
        ? { m: Math.floor((n * d) / 2) || null, d: null, method: null }
        : { d: degree, ...((n * degree) % 2 === 1 && { n: n + 1 }), m: null, method: null },
    );
  };
  // An odd degree needs an even n, so the arrows pass over the odd ones.
  const stride = (other: number): number => (isRegular && other % 2 === 1 ? 2 : 1);
  const stepEdges = (typed: string, direction: number): Changes => ({
    m: Math.max(0, (Number(typed.replaceAll(',', '') || edges) || 0) + direction),
  });
  return (
    <>
      <TextField name="n" help={`Up to ${mostVertices}`} stride={stride(d)} />
      {isRegular ? (
        <TextField name="d" help={`Edges at each vertex, up to ${mostDegree}`} stride={stride(n)} />
      ) : (
        <TextField name="m" help={`Up to ${mostEdges}`} placeholder={String(edges)} step={stepEdges} />
      )}
      <GirthField fallback={DEFAULT_GIRTH} />
      <div className="field whole">
        <NewSeed />
        <p className="note">Draws another graph at random.</p>
      </div>
      <Options names="method budget">
        <Segments
          label="Kind of graph"
          options={KINDS}
          value={isRegular ? 'regular' : 'edges'}
          onChange={changeKind}
        />
        <HighestGirth />
        {!isRegular && <ChoiceField name="method" titles={METHODS} help={METHOD_NOTES[method]} />}
        <TextField name="seed" />
        <BudgetField />
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}
