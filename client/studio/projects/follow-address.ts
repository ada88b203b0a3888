import type { StoreApi } from 'zustand';
import { toApiError } from '../backend/request.ts';
import { addressOf, pathOf } from './address.ts';
import { newProject, rememberOpen } from './load-project.ts';
import type { Projects } from './projects-store.ts';

/** Opens the page's address, and from then on keeps the address and the open project in step. */
export async function followAddress(projects: StoreApi<Projects>): Promise<void> {
  let isFollowing = false;

  async function openAddress() {
    const { open, show } = projects.getState();
    isFollowing = true;
    await open(addressOf(location.pathname)).catch((error: unknown) => {
      show(newProject());
      projects.setState({ failure: toApiError(error) });
    });
    isFollowing = false;
    writeAddress('replaceState');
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
