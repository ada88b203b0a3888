import { type ReactNode, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Notice } from '#ui/notice.tsx';
import { Banner } from '../projects/banner.tsx';
import { readLocal, writeLocal } from '../state/local-storage.ts';

const WAS_READ = 'mcp-ui-browser-notice-v1';

/** Where projects are, and how to keep them. */
export const STAYS_HERE =
  'This studio has no database, so projects stay in this browser. Clearing its site data deletes them: download the ones that matter, from Projects.';

/** Says where projects are kept, until that has been read. */
export function StorageBanner(): ReactNode {
  const [wasRead, setWasRead] = useState(() => readLocal(WAS_READ) === true);

  function dismiss() {
    writeLocal(WAS_READ, true);
    setWasRead(true);
  }

  const button = (
    <Button size="small" onClick={dismiss}>
      Got it
    </Button>
  );
  return wasRead ? null : (
    <Banner tone="info" actions={button}>
      {STAYS_HERE}
    </Banner>
  );
}

/** Stands in for Connect. */
export function CannotConnect({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Connect a host" description="There is no live address in this studio." onClose={onClose}>
      <Notice tone="info">
        It has no database, so this project is only in your browser, where no host can reach it.
      </Notice>
      <ul className="flex list-disc flex-col gap-1.5 pl-5">
        <li>
          <b className="font-semibold">Export</b> the project. That is a server of your own, and its README
          says how to connect each host.
        </li>
        <li>
          Or ask whoever runs this studio to set <code className="text-xs">DATABASE_URL</code>. Your projects
          then move there by themselves.
        </li>
      </ul>
    </Dialog>
  );
}
