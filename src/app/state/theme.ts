import { create } from 'zustand';
import type { Theme } from '../../figures/palette.ts';
import { recall, remember } from './preferences.ts';

const system = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  const chosen = recall('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return system.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(preferred);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  remember('theme', theme);
  apply(theme);
}

export function followSystemTheme(): void {
  apply(preferred());
  system.addEventListener('change', () => apply(preferred()));
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
