import { lazy, type ReactNode, Suspense } from 'react';
import { Notice } from '#ui/notice.tsx';
import { PanelBody } from '../shell/panel-body.tsx';

const Loaded = lazy(() =>
  import('./entry-browser.tsx').then(
    ({ EntryBrowser }) => ({ default: EntryBrowser }),
    () => ({ default: NotLoaded }),
  ),
);

/** The Tools panel. Its code is fetched when it is first opened. */
export function ToolsPanel(): ReactNode {
  return (
    <Suspense>
      <Loaded />
    </Suspense>
  );
}

function NotLoaded(): ReactNode {
  return (
    <PanelBody>
      <Notice tone="error" hint="Your work is kept. Check that the server is running, then reload the page.">
        The Tools panel could not be loaded.
      </Notice>
    </PanelBody>
  );
}
