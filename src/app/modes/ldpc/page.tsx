import { type ReactNode, useMemo } from 'react';
import type { LdpcMethod } from '../../../core/ldpc/code.ts';
import { seeksSize } from '../../../jobs/modes/ldpc/designs/array.ts';
import { type LdpcReport, type LdpcRequest, ldpcMode } from '../../../jobs/modes/ldpc/mode.ts';
import { groupText } from '../../../jobs/modes/ldpc/notes.ts';
import type { parameters } from '../../../jobs/modes/ldpc/parameters.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Explorer } from '../../stage/Explorer.tsx';
import { Growth } from '../../stage/growth/Growth.tsx';
import { rewriteLink } from '../../state/navigation.ts';
import type { Page, PageProps, Result } from '../../state/page.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { withFoundGirth } from '../../ui/forms/GirthField.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { LdpcForm } from './LdpcForm.tsx';

type Props = PageProps<LdpcRequest, LdpcReport>;

const BY_BLOCKS = 'This method places whole circulants, not single edges.';
const PARTNER_NOTES: Record<LdpcMethod, string> = {
  repair: 'Chances go by free stubs, until the search is stuck and evicts.',
  lift: BY_BLOCKS,
  twostage: BY_BLOCKS,
  array: BY_BLOCKS,
  ramanujan: BY_BLOCKS,
  lookahead: 'Of the farthest checks with the most room, it takes one that leaves the next edge far to go.',
  sample: 'Chances go by free stubs, less for a pair likely to end up on short cycles.',
  peg: 'PEG gives each variable in turn a farthest check with the most room.',
};

function Stage({ result }: Props): ReactNode {
  // The partners of a vertex go by the girth and the size that were met, which a request may leave open.
  const settled = useMemo(() => {
    if (!result) return undefined;
    const { request, report } = result;
    const z = seeksSize(request) ? report.lift?.z : request.z;
    return { ...result, request: { ...request, girth: report.k + 1, k: undefined, z } };
  }, [result]);
  const content = settled && (
    <Growth result={settled} task="ldpc.partners" note={PARTNER_NOTES[settled.report.method]} />
  );
  return (
    <Explorer
      extraViews={[{ value: 'growth', label: 'Growth', note: 'The edges in the order they came', content }]}
    />
  );
}

function Figures({ result }: Props): ReactNode {
  if (!result) return null;
  const { evictions, restarts, lift } = result.report;
  return (
    <GraphFigures result={result}>
      {(evictions ?? restarts ?? lift) !== undefined && (
        <Panel title="How it was built">
          <Facts>
            <Fact
              name="evictions"
              label="Edges moved"
              value={evictions}
              help="Evictions: edges that were removed to make way."
            />
            <Fact
              name="restarts"
              label="Restarts"
              value={restarts}
              help="Attempts that failed, each followed by a fresh start."
            />
            <Fact
              name="lift.z"
              label="Block size"
              value={lift?.z}
              help="H is made of zero blocks and shifted identities of this size."
            />
            <Fact
              label="Group"
              value={lift && groupText(lift)}
              help="Each edge of a small graph was repeated once for every element of this group."
            />
          </Facts>
        </Panel>
      )}
    </GraphFigures>
  );
}

/** The links to which the page has added the least z that it found. Another request needs its own. */
const sized = new WeakSet<Link>();

function onResult(result: Result<LdpcRequest, LdpcReport>): void {
  const { request, report, link } = result;
  if (!seeksSize(request)) {
    withFoundGirth(result, report.k + 2);
    return;
  }
  const found = {
    z: String(report.lift?.z),
    ...(request.girth === 'max' && { girth: String(report.k + 2) }),
  };
  const whole = { ...link, parameters: { ...link.parameters, ...found } };
  sized.add(whole);
  rewriteLink(whole);
}

function beforeEdit(link: Link): Link {
  const { z: _, ...parameters } = link.parameters;
  return sized.has(link) ? { ...link, parameters } : link;
}

const page: Page<typeof parameters, LdpcReport> = {
  mode: ldpcMode,
  Form: LdpcForm,
  Stage,
  Figures,
  onResult,
  beforeEdit,
};

export default page;
