import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { ConnectionStatus } from '#shared/api/sources.ts';
import type { Connection } from '#shared/project/schema.ts';
import { requestJson } from '../backend/request.ts';
import { useStudio } from '../state/studio.ts';

/** Whether the studio's server will use each of some connections. Empty until it has said. */
export function useStatuses(connections: Connection[]): { statuses: ConnectionStatus[] } {
  const asked = JSON.stringify(connections);
  // Allowing one counts as a write, since the previews must then call again too.
  const writes = useStore(useStudio().trials, (trials) => trials.writes);
  const [known, setKnown] = useState<{ asked: string; statuses: ConnectionStatus[] }>();

  useEffect(() => {
    const left = new AbortController();
    requestJson<{ statuses: ConnectionStatus[] }>('/sources/status', {
      body: { connections: JSON.parse(asked) },
      signal: left.signal,
    }).then(
      ({ statuses }) => setKnown({ asked, statuses }),
      // The top bar reports a server that is down.
      () => {},
    );
    return () => left.abort();
  }, [asked, writes]);

  return { statuses: known?.asked === asked ? known.statuses : [] };
}
