// A graph beside the page's own, named by a link.
import type { GirthError } from '../../core/errors.ts';
import type { Subject } from '../../core/graph/subject.ts';
import { checkLink, strayNames } from '../../jobs/request/checkLink.ts';
import type { Link } from '../../jobs/request/link.ts';
import type { GraphProps } from './page.ts';
import { jobOf, type LinkedJob, loadPage } from './runner.ts';
import { type Attempt, NeedsConsent } from './work/useTask.ts';

export type OtherGraph = GraphProps['result'] & { readonly subject: Subject };

/** Throws `refusal` if the link names no graph. */
export async function otherJob(link: Link, refusal: GirthError): Promise<LinkedJob> {
  checkLink(link);
  const page = await loadPage(link.mode);
  // With a name misspelled, a default would pass for the graph that was meant.
  const job =
    page.Figures &&
    strayNames(link.parameters, page.mode.parameters).length === 0 &&
    (await jobOf(link, page));
  if (job) return job;
  throw refusal;
}

export async function otherGraph(
  link: Link,
  refusal: GirthError,
  { agreed, signal, progress }: Partial<Attempt<never>>,
): Promise<OtherGraph> {
  const { highCost, run } = await otherJob(link, refusal);
  if (highCost && !agreed) throw new NeedsConsent(highCost.seconds);
  const result = await run({ signal, progress });
  if (result.subject) return result as unknown as OtherGraph;
  throw refusal;
}
