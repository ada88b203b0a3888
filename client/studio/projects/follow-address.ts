import type { StoreApi } from 'zustand';
import { toApiError } from '../backend/request.ts';
import { addressOf, pathOf } from './address.ts';
import { loadProject, newProject, rememberOpen } from './load-project.ts';
import type { Projects } from './projects-store.ts';

const RETRY_MS = 3000;

/** Opens the page's address, and from then on keeps the address and the open project in step. */
export async function followAddress(projects: StoreApi<Projects>): Promise<void> {
  let isFollowing = false;

  async function openAddress() {
    const { open, show } = projects.getState();
    isFollowing = true;
    await open(addressOf(location.pathname)).catch((error: unknown) => {
      show(newProject());
      fail(error);
    });
    isFollowing = false;
    writeAddress('replaceState');
  }

  /** A server or database that is down comes back, so the address is tried again until other work has begun. */
  function fail(error: unknown) {
    const failure = toApiError(error);
    projects.setState({ failure });
    const isAwaited = () =>
      projects.getState().failure === failure && projects.getState().save.kind === 'new';
    const retry = () =>
      loadProject(addressOf(location.pathname)).then(
        (loaded) => isAwaited() && projects.getState().show(loaded),
        (next) => isAwaited() && fail(next),
      );
    if (failure.isPassing) setTimeout(() => isAwaited() && retry(), RETRY_MS);
  }

  function writeAddress(how: 'pushState' | 'replaceState') {
    const { id, version, save, autosave, failure } = projects.getState();
    const exists = version !== undefined || save.kind !== 'new';
    // An address that failed stays, so that a reload tries it again.
    if (failure && !exists) return;

    const path = pathOf(exists ? { id, versionId: version?.id } : {});
    history[path === location.pathname ? 'replaceState' : how]({ run: autosave?.run }, '', path);
    rememberOpen(id, exists);
  }

  projects.subscribe((now, before) => {
    if (isFollowing) return;
    const isOpened = now.autosave
      ? now.autosave !== before.autosave
      : now.version !== before.version && now.version;
    if (isOpened) writeAddress('pushState');
    else if (now.autosave && before.save.kind === 'new' && now.save.kind !== 'new')
      writeAddress('replaceState');
  });

  addEventListener('popstate', openAddress);
  addEventListener(
    'beforeunload',
    (event) => projects.getState().autosave?.isAtRisk() && event.preventDefault(),
  );
  await openAddress();
}
