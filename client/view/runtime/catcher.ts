import { Component, type ReactNode } from 'react';

interface Props {
  /** It draws its children again when one of these changes. */
  retryOn: unknown[];
  fallback(error: unknown): ReactNode;
  children: ReactNode;
}

/** Draws the fallback in place of children that throw. An HTML resource has `dom/catcher.ts` instead. */
export class Catcher extends Component<Props, { caught?: { error: unknown } }> {
  override state: { caught?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown): { caught: { error: unknown } } {
    return { caught: { error } };
  }

  override componentDidUpdate({ retryOn }: Props): void {
    const changed = retryOn.some((each, at) => each !== this.props.retryOn[at]);
    if (changed && this.state.caught) this.setState({ caught: undefined });
  }

  override render(): ReactNode {
    const { caught } = this.state;
    return caught ? this.props.fallback(caught.error) : this.props.children;
  }
}
