import { useEffect, useState } from 'react';
import { useFirstUse } from '#ui/use-first-use.ts';

async function loadPlanner() {
  const [{ plan }, { suggest }] = await Promise.all([
    import('#shared/planner/plan.ts'),
    import('#shared/planner/suggest.ts'),
  ]);
  return { plan, suggest };
}

type Planner = Awaited<ReturnType<typeof loadPlanner>>;

/** The offline planner, which is fetched once the page is in use or there is text to read. */
export function usePlanner(text: string): { planner?: Planner; failed?: boolean } {
  const [state, setState] = useState<{ planner?: Planner; failed?: boolean }>({});
  const wanted = useFirstUse() || text !== '';

  useEffect(() => {
    if (!wanted) return;
    loadPlanner().then(
      (planner) => setState({ planner }),
      () => setState({ failed: true }),
    );
  }, [wanted]);

  return state;
}
