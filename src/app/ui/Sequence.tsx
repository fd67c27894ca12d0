import type { ReactNode } from 'react';

interface SequenceProps {
  /** The key in the JSON report, and its value. */
  readonly name: string;
  readonly value: readonly unknown[];
  readonly children: ReactNode;
}

/** A figure that is a sequence, written out. A long one scrolls. */
export function Sequence({ name, value, children }: SequenceProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: text that scrolls must be within the keyboard's reach
    <p className="scrolls spelled" tabIndex={0} data-fact={name} data-value={JSON.stringify(value)}>
      {children}
    </p>
  );
}
