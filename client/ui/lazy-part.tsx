import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { Notice } from './notice.tsx';

/**
 * A component whose code is fetched when it is first shown. Unlike `React.lazy`, it shows as soon as
 * that arrives, and a failed fetch is reported in its place instead of taking the page down.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;

  return function LazyPart(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
    useEffect(() => {
      if (Loaded) return setOutcome('loaded');
      load().then(
        (component) => {
          Loaded = component;
          setOutcome('loaded');
        },
        () => setOutcome('failed'),
      );
    }, []);

    if (Loaded) return <Loaded {...props} />;
    return (
      outcome === 'failed' && (
        <Notice tone="error" hint="Your work is kept. Reload once the server is running.">
          This part of the studio could not be loaded.
        </Notice>
      )
    );
  };
}
