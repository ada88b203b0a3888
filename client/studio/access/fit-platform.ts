import type { StudioSession } from '#shared/api/session.ts';
import { toast } from '#ui/toast.ts';
import { overNetwork, sendRequestsBy, toApiError } from '../backend/request.ts';
import { withinLimit } from '../backend/within-limit.ts';
import { inBrowser } from '../in-browser/in-browser.ts';
import { sweepDatasets } from '../in-browser/kept-rows.ts';
import { moveToServer } from '../in-browser/move-to-server.ts';
import { browserShelf } from '../in-browser/shelf.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';

const HAS_PROJECTS = 'mcp-ui-projects-in-browser-v1';

/** Fits the studio's requests to Vercel: to its limit on their size, and to its having no database. */
export async function fitPlatform({ storage }: StudioSession, limitBytes: number): Promise<void> {
  const server = withinLimit(limitBytes, overNetwork);
  const shelf = browserShelf();
  sendRequestsBy(storage === 'browser' ? inBrowser(shelf, server) : server);

  if (storage === 'browser') {
    writeLocal(HAS_PROJECTS, true);
    // If storage cannot be used, the first save says so.
    sweepDatasets(shelf, Date.now()).catch(() => {});
  } else if (readLocal(HAS_PROJECTS)) await moveToServer(shelf, server).then(reportMoved, reportUnmoved);
}

function reportMoved(count: number): void {
  writeLocal(HAS_PROJECTS, undefined);
  if (count > 0) toast.success('This studio now has a database, and this browser’s projects are in it');
}

function reportUnmoved(error: unknown): void {
  toast.warning('Some of this browser’s projects are not yet in the studio’s database', {
    description: `${toApiError(error).message} They are kept, and a reload tries again.`,
    duration: 15_000,
  });
}
