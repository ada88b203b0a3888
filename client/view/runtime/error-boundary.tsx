import { Component, type ReactNode } from 'react';
import { messageOf } from '#shared/error-message.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { Notice } from '../parts/notice.tsx';

interface Props {
  node: ViewNode;
  data: unknown;
  children: ReactNode;
}

/** Shows a component's failure in its place. It tries again when the node or the data changes. */
export class ErrorBoundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override componentDidUpdate({ node, data }: Props): void {
    const changed = node !== this.props.node || data !== this.props.data;
    if (changed && this.state.error !== undefined) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <Notice tone="danger">{`This ${this.props.node.type} could not be shown: ${this.state.error}`}</Notice>
    );
  }
}
