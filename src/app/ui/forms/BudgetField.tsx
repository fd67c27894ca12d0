import type { ReactNode } from 'react';
import { DEFAULT_BUDGET } from '../../../core/budget.ts';
import type { Changes } from '../../state/navigation.ts';
import { TextField } from './TextField.tsx';

const stepBudget = (typed: string, direction: number): Changes => ({
  budget: Math.max(1, Math.round((Number(typed) || DEFAULT_BUDGET) * 2 ** direction)),
});

/** How long a sampler may try. Its arrows double and halve. */
export function BudgetField(): ReactNode {
  return (
    <TextField name="budget" help="How long to try before giving up" placeholder="auto" step={stepBudget} />
  );
}
