import { useEffect, useState } from 'react';
import { useFirstUse } from '#ui/use-first-use.ts';

export type Planner = typeof import('./offline.ts');

/** The offline planner, which is fetched once the page is in use or there is something to read. */
export function usePlanner(isNeeded: boolean): { planner?: Planner; failed?: boolean } {
  const [state, setState] = useState<{ planner?: Planner; failed?: boolean }>({});
  const wanted = useFirstUse() || isNeeded;

  useEffect(() => {
    if (!wanted) return;
    import('./offline.ts').then(
      (planner) => setState({ planner }),
      () => setState({ failed: true }),
    );
  }, [wanted]);

  return state;
}
