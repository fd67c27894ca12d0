// What a lesson is set from. A part is a heading, a few paragraphs and one figure, and is also a slide.
import { type ReactNode, useRef } from 'react';
import { type Count, formatCount } from '../../core/text.ts';
import type { ChartSpec } from '../../figures/charts/spec.ts';
import { Chart } from '../ui/charts/Chart.tsx';
import { Segments } from '../ui/Segments.tsx';
import { useSize } from '../ui/useSize.ts';
import { useTypeScale } from '../ui/useTypeScale.ts';

interface PartProps {
  readonly title: string;
  /** The first part's title is the lesson's. */
  readonly opens?: boolean;
  /** Absent while it is computed. */
  readonly figure?: ReactNode;
  readonly children: ReactNode;
}

export function Part({ title, opens, figure, children }: PartProps): ReactNode {
  const Heading = opens ? 'h1' : 'h2';
  return (
    <div className={opens ? 'part opening' : 'part'}>
      <Heading>{title}</Heading>
      <div className="prose">
        {children}
        {opens && (
          <p className="note">
            Your browser computes the figures as you read.
            <span className="with-keys"> Scroll on, or press → for slides.</span>
          </p>
        )}
      </div>
      <div className="exhibit">{figure ?? <p className="placeholder">Computing…</p>}</div>
    </div>
  );
}

interface NumberProps {
  readonly of?: Count | bigint | null;
  /** Decimal places. Without them it is a whole number. */
  readonly places?: number;
  readonly fact?: string;
}

/** A computed number in a sentence. */
export function N({ of, places, fact }: NumberProps): ReactNode {
  if (of === undefined || of === null) return <span className="number pending">…</span>;
  return (
    <span className="number" data-fact={fact} data-value={fact && String(of)}>
      {places === undefined ? formatCount(of) : Number(of).toFixed(places)}
    </span>
  );
}

interface ChooserProps {
  readonly label: string;
  /** Each value with its name. */
  readonly among: Readonly<Record<string, string>>;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function Choose({ among, ...rest }: ChooserProps): ReactNode {
  return <Segments options={Object.entries(among).map(([value, label]) => ({ value, label }))} {...rest} />;
}

/** In pixels: a chart's legend and its Table button. */
const UNDER_CHART = 64;

/** A chart as tall as its part allows, but no taller than it is wide. */
export function TallChart({ title, spec }: { title: string; spec: ChartSpec }): ReactNode {
  const room = useRef<HTMLDivElement>(null);
  const scale = useTypeScale();
  const { width, height } = useSize(room);
  const fitting = Math.min(height / scale - UNDER_CHART, (0.8 * width) / scale);
  return (
    <div className="chart-room" ref={room}>
      <Chart {...{ title, spec }} height={Math.max(160, Math.floor(fitting))} />
    </div>
  );
}

interface EndingProps {
  /** What to remember. */
  readonly summary: readonly ReactNode[];
  /** Links into the explorer, each with what to do there. The first is the main way in. */
  readonly links: readonly (readonly [href: string, text: string])[];
  /** What the thing is used for. */
  readonly children: ReactNode;
}

export function Ending({ summary, links: [[href, text], ...others], children }: EndingProps): ReactNode {
  const figure = (
    <div className="ending">
      <h3>To remember</h3>
      <ol>
        {summary.map((point, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
          <li key={place}>{point}</li>
        ))}
      </ol>
      <a className="way-in" href={href}>
        {text} →
      </a>
      <ul>
        {others.map(([link, name]) => (
          <li key={link}>
            <a href={link}>{name}</a>
          </li>
        ))}
      </ul>
    </div>
  );
  return (
    <Part title="What it is used for" figure={figure}>
      {children}
    </Part>
  );
}
