import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { LiveKey } from '#shared/api/session.ts';
import { Button } from '#ui/button.tsx';

interface Props {
  state: LiveKey;
  /** POST makes a new key, and DELETE revokes the one there is. */
  onChange(method: 'POST' | 'DELETE'): void;
}

/** What opens a project's live address, where that is not open to all. */
export function LiveKeyBar({ state: { hasKey, key }, onChange }: Props): ReactNode {
  const [asked, setAsked] = useState<'POST' | 'DELETE'>();
  const words = key
    ? 'This address holds the project’s key. Copy it now: it is not shown again.'
    : hasKey
      ? 'Replace KEY with the key that was shown when it was made. If that is lost, make a new one.'
      : 'This project has no key, so no host can connect.';

  function confirm(method: 'POST' | 'DELETE') {
    setAsked(undefined);
    onChange(method);
  }

  return (
    <div className="flex flex-wrap items-center gap-2 rounded-control border border-line py-1.5 pr-1.5 pl-2.5">
      <KeyRound aria-hidden className="size-3.5 shrink-0 text-accent-ink" />
      <p role="status" className="min-w-40 flex-1 text-xs">
        {asked ? 'Hosts that use the present key will be cut off.' : words}
      </p>
      {asked ? (
        <>
          <Button size="small" onClick={() => setAsked(undefined)}>
            Keep it
          </Button>
          <Button size="small" variant="danger" onClick={() => confirm(asked)}>
            {asked === 'POST' ? 'Replace it' : 'Revoke it'}
          </Button>
        </>
      ) : (
        <>
          <Button size="small" onClick={() => (hasKey ? setAsked : onChange)('POST')}>
            New key
          </Button>
          {hasKey && (
            <Button size="small" onClick={() => setAsked('DELETE')}>
              Revoke
            </Button>
          )}
        </>
      )}
    </div>
  );
}
