import type { ReactNode } from 'react';
import { createRng } from '../../../core/rng.ts';
import { setParameters } from '../../state/navigation.ts';
import { TextField } from './TextField.tsx';

const SHORT_SEEDS = 1_000_000;

export function NewSeed(): ReactNode {
  const reseed = (): void => setParameters({ seed: createRng(Date.now() >>> 0).below(SHORT_SEEDS) });
  return (
    <button type="button" onClick={reseed}>
      New seed
    </button>
  );
}

export const SeedField = (): ReactNode => (
  <>
    <TextField name="seed" />
    <NewSeed />
  </>
);
