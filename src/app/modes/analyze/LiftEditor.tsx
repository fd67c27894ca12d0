// A `.lift` text, which the graph follows. The link carries the last text that could be read, in its short form.
import { type ReactNode, useEffect, useEffectEvent, useId, useMemo, useState } from 'react';
import { countOf } from '../../../core/text.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { openLink, replaceLink } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Warnings } from '../../ui/Warnings.tsx';
import './liftEditor.css';

const KINDS = [
  {
    title: 'Cyclic',
    text: 'lift cyclic 5\n0 0 1  # pentagon\n1 1 2  # pentagram\n0 1 0  # spokes\n',
    help: 'An element is a number mod n.',
  },
  {
    title: 'Semidirect',
    text: 'lift semidirect 9 3 4\n(1,1)\n(8,1)\n',
    help: 'With l, m and r, an element is a pair, and (x, y)(x′, y′) = (x + rʸx′ mod l, y + y′ mod m).',
  },
  {
    title: 'Permutations',
    text: 'lift permutations\n(1,2,3,4,5)\n(1,2)(3,4)\n',
    help: 'Points count from 1, and products read from left to right.',
  },
  {
    title: 'Matrices',
    text: 'lift PGL 7\n[0,-1;1,0]\n[1,0;2,1]\n',
    help: 'An element is a 2 × 2 matrix mod a prime, up to a scalar.',
  },
];

const TYPING_PAUSE_MS = 250;
/** A graph with more vertices and edges takes seconds and hundreds of MB, so it is built only on request. */
const MAX_UNASKED_ITEMS = 4_000_000;

const kindOf = (text: string): string | undefined => /^\s*lift\s+([a-z]+)/im.exec(text)?.[1].toLowerCase();
const sourceOf = ({ parameters, graph }: Link): string | undefined =>
  parameters.file ?? parameters.example ?? graph;

interface Draft {
  readonly text: string;
  /** The graph that the link named when this was typed, or that it has become. With any other it is out of date. */
  readonly source?: string;
  /** Whether it has its own history entry yet. */
  readonly isOpen?: boolean;
  readonly pause: number;
}

function summary({ vertices, minDegree, maxDegree, girth }: GraphReport): string {
  const degree = minDegree === maxDegree ? `degree ${maxDegree}` : `degrees ${minDegree} to ${maxDegree}`;
  const cycle = girth === undefined ? [] : [girth === null ? 'no cycle' : `girth ${girth}`];
  return [countOf(vertices, 'vertex', 'vertices'), degree, ...cycle].join(', ');
}

export default function LiftEditor({ report }: { report?: GraphReport }): ReactNode {
  const source = useStore(({ link }) => sourceOf(link));
  const isCurrent = useStore(({ result }) => result && sourceOf(result.link) === source);
  const [lastDraft, setDraft] = useState<Draft>();
  const draft = lastDraft?.source === source ? lastDraft : undefined;
  const text = draft?.text ?? report?.construction ?? '';
  const id = useId();

  const [paused, setPaused] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setPaused(draft?.text), draft?.pause);
    return () => clearTimeout(timer);
  }, [draft]);
  const toRead = draft && paused?.trim() ? paused : undefined;
  const { output, error } = useTask(
    'analyze.readLift',
    useMemo(() => (toRead ? { text: toRead } : undefined), [toRead]),
  );

  const show = (): void => {
    if (!draft || !output || output.encoded === source) return;
    const { link, view } = useStore.getState();
    const kept = Object.entries({ method: link.parameters.method, view: view.view, open: view.open });
    const parameters = Object.fromEntries(
      kept.filter((entry): entry is [string, string] => entry[1] !== undefined),
    );
    (draft.isOpen ? replaceLink : openLink)({ mode: 'analyze', parameters, graph: output.encoded });
    setDraft({ ...draft, source: output.encoded, isOpen: true });
  };
  const showIfSmall = useEffectEvent(show);
  const isLarge = output !== undefined && output.vertices + output.edges > MAX_UNASKED_ITEMS;
  useEffect(() => {
    if (output && !isLarge) showIfSmall();
  }, [output, isLarge]);

  const kind = KINDS.find((each) => kindOf(each.text) === kindOf(text));
  const lines = text.split('\n');
  const faulty = Number(/^Line (\d+):/.exec(error?.message ?? '')?.[1]);
  return (
    <div className="lift-editor">
      <fieldset aria-label="An example of each kind of group">
        {KINDS.map((each) => (
          <button
            key={each.title}
            type="button"
            aria-pressed={each === kind}
            onClick={() => setDraft({ text: each.text, source, pause: 0 })}
          >
            {each.title}
          </button>
        ))}
      </fieldset>
      <div className="lines">
        {faulty > 0 && <mark style={{ marginTop: `${faulty - 1}lh` }} />}
        <pre aria-hidden>{lines.map((_, index) => index + 1).join('\n')}</pre>
        <textarea
          aria-label="The construction"
          aria-describedby={id}
          aria-invalid={error !== undefined}
          rows={Math.max(lines.length, 4)}
          wrap="off"
          placeholder={'lift cyclic 13\n1\n5'}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          value={text}
          onChange={({ target }) =>
            setDraft({ ...draft, text: target.value, source, pause: TYPING_PAUSE_MS })
          }
        />
      </div>
      <div id={id} className="outcome">
        {error ? (
          <p role="alert">
            <strong>{error.message}</strong> {error.suggestion}
          </p>
        ) : isLarge && output.encoded !== source ? (
          <button type="button" onClick={show}>
            Build {countOf(output.vertices, 'vertex', 'vertices')}
          </button>
        ) : (
          report && text.trim() && <p aria-busy={!isCurrent}>{summary(report)}</p>
        )}
        <Warnings warnings={output?.warnings ?? []} />
      </div>
      <p className="note">
        A line “u v g” joins (u, h) to (v, hg) for every h in the group. Elements alone give a Cayley graph.{' '}
        {kind?.help}
      </p>
    </div>
  );
}
