import type { ReactNode } from 'react';
import type { Remarks } from '#shared/planner/remarks.ts';

/** What the planner assumed and what it left out. */
export function RemarkList({ notes, unused }: Remarks): ReactNode {
  return (
    <>
      {[...new Set(notes)].map((note) => (
        <p key={note}>{note}</p>
      ))}
      {unused.length > 0 && <p>{`Not used: ${unused.map((words) => `“${words}”`).join(', ')}`}</p>}
    </>
  );
}
