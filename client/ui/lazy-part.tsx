import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { Boundary, NotLoaded } from './boundary.tsx';

/**
 * A component whose code is fetched when it is first shown. Unlike `React.lazy`, it shows as soon as
 * that arrives, and a failed fetch or a throw is reported in its place instead of taking the page down.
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

    if (!Loaded) return outcome === 'failed' && <NotLoaded />;
    return (
      <Boundary>
        <Loaded {...props} />
      </Boundary>
    );
  };
}
