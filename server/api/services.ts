import type { Assets } from '../assets.ts';
import { type ComponentStore, createComponentStore } from '../store/component-store.ts';
import { createUserStore, type UserStore } from '../store/user-store.ts';
import type { Settings } from './settings.ts';

/** All that the app depends on. It keeps no other state, apart from its rate limits. */
export interface Services {
  settings: Settings;
  assets: Assets;
  components: ComponentStore;
  users: UserStore;
  /** Receives the errors that are the server's fault. */
  log(error: unknown): void;
}

/** The services of one process, with stores in memory and errors on stderr. */
export function createServices(settings: Settings, assets: Assets): Services {
  return {
    settings,
    assets,
    components: createComponentStore(settings.components),
    users: createUserStore(settings.users),
    log: console.error,
  };
}
