import type { ReactNode } from 'react';

/** One tab of the drawer: a row of facts and actions above its content. */
export function DrawerPage({ bar, children }: { bar?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      {bar && <div className="flex flex-wrap items-center gap-x-2 px-3 py-1">{bar}</div>}
      <div className="relative flex min-h-0 flex-1 flex-col gap-2 overflow-auto px-3 pb-3">{children}</div>
    </>
  );
}
