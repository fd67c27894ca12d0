import type { ComponentType } from 'react';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { Link } from '../../jobs/request/link.ts';
import type { Cost, JobInput, Mode, Outcome } from '../../jobs/request/mode.ts';
import type { Parameters, RequestOf } from '../../jobs/request/parameters.ts';

export interface Result<Request = unknown, Report extends object = object> extends Outcome<Report> {
  readonly request: Request;
  /** The link that asked for it. After an error, that is not the one in the address bar. */
  readonly link: Link;
  /** True for what a job has shown before it ended. */
  readonly provisional: boolean;
}

/** What a panel or a view that follows the graph is given: a final result, from any mode. */
export interface GraphProps {
  readonly result: Result<unknown, GraphReport>;
}

export interface PageProps<Request, Report extends object, Partial = never> {
  /** The last good result of this mode. It stays while the next is computed, and after an error. */
  readonly result?: Result<Request, Report>;
  /** What the latest job has streamed so far. Cancel keeps it. */
  readonly partials: readonly Partial[];
  readonly running: boolean;
}

/** A mode's part of the screen. The shell reads the link, runs the job, and shows progress and errors. */
export interface Page<P extends Parameters = Parameters, Report extends object = object, Partial = never> {
  readonly mode: Mode<P, Report>;
  /** The left column. */
  readonly Form: ComponentType<PageProps<RequestOf<P>, Report, Partial>>;
  /** The picture in the middle. */
  readonly Stage: ComponentType<PageProps<RequestOf<P>, Report, Partial>>;
  /** The right column. Without it the stage takes its place. */
  readonly Figures?: ComponentType<PageProps<RequestOf<P>, Report, Partial>>;
  /** Finds the graph that a link refers to, or amends the request. null: there is nothing to run yet. */
  prepare?(request: RequestOf<P>, link: Link): Promise<JobInput<RequestOf<P>> | null>;
  /** Replaces the mode's plan, where the request alone does not give the cost. That of opening the input is added. */
  cost?(job: JobInput<RequestOf<P>>): Cost | undefined;
  /** What is left of a link when the form changes it, where that is not all. */
  beforeEdit?(link: Link, changes: Readonly<Record<string, unknown>>): Link;
  /** Hears that the link's job begins, once the user has agreed to it. */
  onStart?(link: Link): void;
  /** Hears each partial result. What it returns is shown until the job ends. */
  onPartial?(partial: Partial, request: RequestOf<P>): Outcome<Report> | undefined;
  /** What is known of a request that has not ended, from this run or an earlier one. It outlasts Cancel. */
  soFar?(request: RequestOf<P>): Outcome<Report> | undefined;
  onResult?(result: Result<RequestOf<P>, Report>): void;
}
