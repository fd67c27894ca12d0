import { type Fix, GirthError } from '../../core/errors.ts';
import { type Parameters, type RawParameters, type RequestOf, readRequest } from './parameters.ts';

/** A fix may need this many more before the request is accepted. */
const MAX_FURTHER_FIXES = 2;

export function applyFix(raw: RawParameters, { parameters }: Fix): RawParameters {
  return Object.fromEntries(
    Object.entries({ ...raw, ...parameters }).filter(([, value]) => value !== null),
  ) as RawParameters;
}

/** The second overrules the first where both set a parameter. */
export function bothFixes(first: Fix, second: Fix): Fix {
  const isOverruled = Object.keys(first.parameters).every((name) => name in second.parameters);
  return {
    label: isOverruled ? second.label : `${first.label}, ${second.label}`,
    parameters: { ...first.parameters, ...second.parameters },
  };
}

export function refusalOf(check: () => unknown): GirthError | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof GirthError) return error;
    throw error;
  }
}

/**
 * Runs a mode's checks. Each check offers fixes for its own fault alone, which the next check may
 * refuse. So every fix is tried here, and completed by further ones or left out.
 */
export function withWorkingFixes<P extends Parameters, Checked>(
  parameters: P,
  request: RequestOf<P>,
  check: (request: RequestOf<P>) => Checked,
): Checked {
  function completed(fix: Fix, further: number): Fix[] {
    const refusal = refusalOf(() => check(readRequest(parameters, applyFix(request as RawParameters, fix))));
    if (!refusal) return [fix];
    for (const next of further > 0 ? refusal.fixes : []) {
      if (Object.keys(next.parameters).some((name) => name in fix.parameters)) continue;
      const working = completed(bothFixes(fix, next), further - 1);
      if (working.length > 0) return working;
    }
    return [];
  }

  try {
    return check(request);
  } catch (error) {
    if (!(error instanceof GirthError)) throw error;
    const fixes = error.fixes.flatMap((fix) => completed(fix, MAX_FURTHER_FIXES));
    throw new GirthError(error.code, error.message, error.suggestion, fixes);
  }
}

/** Lets a form work something out from a request. undefined for an invalid one, whose error the job shows. */
export function ifValid<P extends Parameters, Value>(
  parameters: P,
  raw: RawParameters,
  use: (request: RequestOf<P>) => Value,
): Value | undefined {
  try {
    return use(readRequest(parameters, raw));
  } catch (error) {
    if (error instanceof GirthError) return undefined;
    throw error;
  }
}

/** Whether the graph that was asked for does not exist or was not found, as against a slip in the request. */
export const wantsTrials = (error: unknown): error is GirthError =>
  error instanceof GirthError && (error.code === 'impossible' || error.code === 'not-found');
