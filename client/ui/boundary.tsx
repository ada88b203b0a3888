import { Component, createContext, type ReactNode, useContext, useEffect } from 'react';
import { messageOf } from '#shared/error-message.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

/** Subscribes to the changes after which a part that has failed is tried again. */
export const RetryContext = createContext<((retry: () => void) => () => void) | undefined>(undefined);

interface State {
  caught?: { error: unknown };
}

/** Shows what its children throw in their place, so that the rest of the page goes on. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  private readonly retry = () => this.setState({ caught: undefined });

  override render(): ReactNode {
    const { caught } = this.state;
    return caught ? <Caught error={caught.error} retry={this.retry} /> : this.props.children;
  }
}

function Caught({ error, retry }: { error: unknown; retry(): void }): ReactNode {
  const subscribe = useContext(RetryContext);
  useEffect(() => subscribe?.(retry), [subscribe, retry]);
  return (
    <Failure hint="Your work is kept." action="Try again" onAction={retry}>
      {`This part of the studio could not be shown: ${messageOf(error)}`}
    </Failure>
  );
}

/** In place of a part whose code did not arrive. Browsers do not fetch a failed module again until a reload. */
export function NotLoaded(): ReactNode {
  return (
    <Failure
      hint="Your work is kept. Reload once the server is running."
      action="Reload"
      onAction={() => location.reload()}
    >
      This part of the studio could not be loaded.
    </Failure>
  );
}

function Failure(props: { hint: string; action: string; onAction(): void; children: ReactNode }): ReactNode {
  return (
    <div className="flex min-w-0 flex-col items-start gap-2 p-3">
      <Notice tone="error" hint={props.hint}>
        {props.children}
      </Notice>
      <Button size="small" onClick={props.onAction}>
        {props.action}
      </Button>
    </div>
  );
}
