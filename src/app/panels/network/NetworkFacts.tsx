import type { ReactNode } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import type { NetworkKeys } from '../../../jobs/analyses/network/analysis.ts';
import {
  formatInterval,
  formatLoad,
  formatShare,
  lowerReason,
} from '../../../jobs/analyses/network/wording.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';

export function NetworkFacts({ keys }: { keys: NetworkKeys }): ReactNode {
  const { bisection, failures, failureTolerance, loadRatio, loadSources } = keys;
  if (!bisection) return null;
  return (
    <>
      <Facts>
        <Fact
          name="bisection"
          label="Bisection"
          value={bisection.upper}
          help="The fewest links to cut to split the graph into equal halves. More means more traffic can cross. The upper end is a cut that was found, and the lower end a bound."
        >
          {formatInterval(bisection, '–')}
        </Fact>
        {failures && failureTolerance !== undefined && (
          <Fact
            name="failureTolerance"
            label="Survives"
            value={failureTolerance}
            help={`The share of the links that can fail at random with the graph still connected, in half of ${formatCount(failures[0].trials)} trials.`}
          >
            {formatShare(failureTolerance)}
          </Fact>
        )}
        {loadRatio !== undefined && (
          <Fact
            name="loadRatio"
            label="Load ratio"
            value={loadRatio}
            help="The busiest link’s traffic over the mean, when every pair of vertices talks and shortest paths share the traffic evenly. 1 is perfectly even."
          >
            {formatLoad({ loadRatio, loadSources })}
          </Fact>
        )}
      </Facts>
      <p className="note">
        Cutting {countOf(bisection.upper, 'link')} splits the graph in half; {lowerReason(bisection)}.
        {loadSources &&
          ` The load is estimated from the traffic of ${formatCount(loadSources)} random vertices.`}
      </p>
    </>
  );
}
