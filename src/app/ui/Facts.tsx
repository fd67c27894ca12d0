import type { ReactNode } from 'react';
import { type Count, formatCount } from '../../core/text.ts';
import { formatDecimal } from '../../figures/format.ts';
import { Term } from './Term.tsx';

interface FactProps {
  /** The key in the JSON report. Leave it out for a bound or an estimate that stands in for the figure. */
  readonly name?: string;
  readonly label: string;
  /** undefined, with no children, shows nothing. */
  readonly value?: Count | boolean | null;
  /** One sentence on what the figure means. */
  readonly help?: string;
  /** Replaces the formatted value. */
  readonly children?: ReactNode;
}

function shown(value: FactProps['value']): string {
  if (value === null || value === undefined) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return formatDecimal(value);
  return /^\d+$/.test(value) ? formatCount(value) : value;
}

/** One figure, inside `Facts`. */
export function Fact({ name, label, value, help, children }: FactProps): ReactNode {
  if (value === undefined && children === undefined) return null;
  return (
    <div>
      <dt>{help ? <Term help={help}>{label}</Term> : label}</dt>
      <dd
        data-fact={name}
        data-value={name && String(value)}
        className={value === null ? 'absent' : undefined}
      >
        {children ?? shown(value)}
      </dd>
    </div>
  );
}

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="facts">{children}</dl>;
}

/** For a graph whose headline is about something else. */
export function DistanceFacts({
  diameter,
  aspl,
}: {
  diameter?: number | null;
  aspl?: number | null;
}): ReactNode {
  return (
    <>
      <Fact
        name="diameter"
        label="Diameter"
        value={diameter}
        help="The greatest distance between two vertices."
      />
      <Fact
        name="aspl"
        label="Mean distance"
        value={aspl}
        help="The mean distance between two different vertices: the average shortest path length, or ASPL."
      />
    </>
  );
}
