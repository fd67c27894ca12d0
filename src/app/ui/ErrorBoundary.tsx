import { Component, type ReactNode } from 'react';
import type { GirthError } from '../../core/errors.ts';
import { explained } from '../state/failures.ts';
import { Alert } from './Alert.tsx';

interface Props {
  /** A change of this gives the children another try. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

/** Keeps a part that fails to load or draw from taking the page with it. */
export class ErrorBoundary extends Component<Props, { error?: GirthError }> {
  override state: { error?: GirthError } = {};

  static getDerivedStateFromError(error: unknown): { error: GirthError } {
    return { error: explained(error) };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.error && before.resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    return this.state.error ? <Alert error={this.state.error} /> : this.props.children;
  }
}
