import { create } from 'zustand';
import type { GirthError } from '../../core/errors.ts';
import type { Progress } from '../../core/progress.ts';
import type { Link, VIEW_KEYS } from '../../jobs/request/link.ts';
import type { Cost } from '../../jobs/request/mode.ts';
import type { Page, Result } from './page.ts';

export type ViewKey = (typeof VIEW_KEYS)[number];
export type ViewState = Partial<Record<ViewKey, string>>;

export type Job =
  | { readonly status: 'idle' | 'done' | 'cancelled' }
  | { readonly status: 'asking'; readonly cost: Cost }
  | { readonly status: 'running' | 'paused' | 'stopping'; readonly progress?: Progress }
  | { readonly status: 'failed'; readonly error: GirthError };

export interface State {
  /** The request as the address bar has it, without the view state. */
  readonly link: Link;
  readonly view: ViewState;
  /** The page on screen, with the mode it belongs to. */
  readonly shown?: { readonly name: string; readonly page: Page };
  readonly job: Job;
  readonly partials: readonly unknown[];
  /** As the job gave it. `shownResult` adds the analyses that came later. */
  readonly result?: Result;
  /** A failure beside the job, such as an export's or a dropped file's. */
  readonly notice?: GirthError;
}

export const useStore = create<State>(() => ({
  link: { mode: 'ramanujan', parameters: {} },
  view: {},
  job: { status: 'idle' },
  partials: [],
}));

export function isBusy({ status }: Job): boolean {
  return status === 'running' || status === 'paused' || status === 'stopping';
}
