// The few figures that answer a mode's question. Each says what it is, and where it lies between its bounds.
import type { ReactNode } from 'react';
import { type Count, formatCount } from '../../../core/text.ts';
import { formatDecimal } from '../../../figures/format.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';

type Bound = number | null | undefined;

interface RangeProps {
  /** The report has the bounds as this key with Lower and Upper after it. */
  readonly name: string;
  readonly value: number;
  readonly lower: Bound;
  readonly upper: Bound;
}

/** A value between what theory allows. An end that has no bound trails off in dots. */
function Range({ name, value, lower, upper }: RangeProps): ReactNode {
  if (!lower && !upper) return null;
  const slack = Math.max(Math.abs(value - (lower || upper || 0)) / 2, value / 10);
  const [low, high] = [lower || value - slack, upper || value + slack];
  const share = high > low ? Math.min(Math.max((value - low) / (high - low), 0), 1) : 0.5;
  const end = (bound: Bound, sign: string, side: string): ReactNode =>
    bound ? (
      <span data-fact={name + side} data-value={bound}>
        {sign} {formatDecimal(bound)}
      </span>
    ) : (
      <span className="unbounded" />
    );
  return (
    <dd
      className="range"
      title="What theory allows"
      style={{ gridTemplateColumns: `${100 * share}% ${100 - 100 * share}%` }}
    >
      {end(lower, '≥', 'Lower')}
      {end(upper, '≤', 'Upper')}
    </dd>
  );
}

interface AnswerProps {
  /** The key in the JSON report. Leave it out where bounds stand in for the figure. */
  readonly name?: string;
  readonly label: string;
  readonly value?: number | null;
  /** Replaces the formatted value. */
  readonly text?: string;
  /** What the figure is, in a few plain words. */
  readonly meaning: string;
  readonly children?: ReactNode;
}

/** One row of the headline. */
export function Answer({ name, label, value, text, meaning, children }: AnswerProps): ReactNode {
  if (value === undefined && text === undefined) return null;
  const isKnown = typeof value === 'number';
  return (
    <div>
      <dt>{label}</dt>
      <dd className={isKnown ? 'value' : 'value absent'} data-fact={name} data-value={name && String(value)}>
        {text ?? (isKnown ? formatDecimal(value) : 'none')}
      </dd>
      {children}
      <dd className="note">{meaning}</dd>
    </div>
  );
}

const MEASURES = {
  girth: ['Girth', 'Steps around the shortest cycle'],
  diameter: ['Diameter', 'Steps between the two farthest vertices'],
  aspl: ['Mean distance', 'Steps between two vertices, on average'],
};

/** A measured figure on its range, or the bounds alone where it was not computed. */
export function Measure({ name, report }: { name: keyof typeof MEASURES; report: GraphReport }): ReactNode {
  const [label, meaning] = MEASURES[name];
  const value = report[name];
  const lower = report.bounds?.[`${name}Lower`];
  const upper = name === 'aspl' ? undefined : report.bounds?.[`${name}Upper`];
  if (value !== undefined) {
    const text = value === null && name === 'girth' ? 'no cycle' : undefined;
    return (
      <Answer {...{ name, label, value, text, meaning }}>
        {value !== null && <Range {...{ name, value, lower, upper }} />}
      </Answer>
    );
  }
  if (name === 'aspl' || (!lower && !upper)) return null;
  const text =
    lower && upper
      ? [...new Set([lower, upper])].map(formatCount).join('–')
      : `${lower ? '≥' : '≤'} ${formatCount(lower || upper || 0)}`;
  return (
    <Answer {...{ label, text }} meaning={`${meaning}: ${lower === upper ? 'bounds meet' : 'bounds only'}`} />
  );
}

/** A code is headed by its length and rate, and any other graph by its distances. */
export function Answers({ report }: { report: GraphReport }): ReactNode {
  const { variables, rate, designRate, puncturedBits } = report;
  return (
    <>
      <Measure name="girth" report={report} />
      {variables === undefined ? (
        <>
          <Measure name="diameter" report={report} />
          <Measure name="aspl" report={report} />
        </>
      ) : (
        <>
          <Answer
            name="variables"
            label="Length"
            value={variables}
            meaning={`Bits in a coded message${puncturedBits ? `: ${formatCount(variables - puncturedBits)} are sent` : ''}`}
          />
          <Answer
            name={rate === undefined ? 'designRate' : 'rate'}
            label={rate === undefined ? 'Rate, at least' : 'Rate'}
            value={rate ?? designRate}
            meaning="The share of the bits sent that carry data"
          />
        </>
      )}
    </>
  );
}

const count = (name: string, value: Count, one: string): ReactNode => (
  <>
    <strong data-fact={name} data-value={value}>
      {formatCount(value)}
    </strong>{' '}
    {value === 1 ? one : name}
  </>
);

/** The graph's size as a sentence. */
export function Size({ report }: { report: GraphReport }): ReactNode {
  const { vertices, edges, minDegree = 0, maxDegree, components = 1 } = report;
  return (
    <p className="note size">
      {count('vertices', vertices, 'vertex')} (dots)
      {edges !== undefined && (
        <>
          {' and '}
          {count('edges', edges, 'edge')} (lines)
        </>
      )}
      {maxDegree !== undefined &&
        `, ${[...new Set([minDegree, maxDegree])].map(formatCount).join(' to ')} at each vertex (the degree)`}
      .{components > 1 && <> No path joins its {count('components', components, '')}.</>}
    </p>
  );
}
