import type { Assets } from '../assets.ts';
import type { Reach } from '../engine/reach.ts';
import { createImporter, type Importer } from '../import/importer.ts';
import { createLiveServers, type LiveServers } from '../live/live-servers.ts';
import { type ApprovalStore, createApprovalStore } from '../store/approval-store.ts';
import { type ComponentStore, createComponentStore } from '../store/component-store.ts';
import type { Database } from '../store/database.ts';
import { createDatasetStore, type DatasetStore } from '../store/dataset-store.ts';
import { createProjectStore, type ProjectStore } from '../store/project-store.ts';
import { createRecordStore, type RecordStore } from '../store/record-store.ts';
import { createTurnStore, type TurnStore } from '../store/turn-store.ts';
import { createUserStore, type UserStore } from '../store/user-store.ts';
import { createVersionStore, type VersionStore } from '../store/version-store.ts';
import type { Settings } from './settings.ts';
import { studioReach } from './studio-reach.ts';

/** All that the app depends on. It keeps no other state, apart from its rate limits and caches. */
export interface Services {
  settings: Settings;
  assets: Assets;
  components: ComponentStore;
  users: UserStore;
  projects: ProjectStore;
  versions: VersionStore;
  turns: TurnStore;
  recordsOf(projectId: string): RecordStore;
  datasets: DatasetStore;
  importer: Importer;
  approvals: ApprovalStore;
  reach: Reach;
  live: LiveServers;
  /** Receives the errors that are the server's fault. */
  log(error: unknown): void;
}

/** The services of one process, with scratch stores in memory and errors on stderr. */
export function createServices(settings: Settings, assets: Assets, database: Database): Services {
  const approvals = createApprovalStore(database);
  return {
    settings,
    assets,
    components: createComponentStore(settings.components),
    users: createUserStore(settings.users),
    projects: createProjectStore(database),
    versions: createVersionStore(database),
    turns: createTurnStore(database),
    recordsOf: (projectId) => createRecordStore(database, projectId),
    datasets: createDatasetStore(database),
    importer: createImporter(assets.importWorker),
    approvals,
    reach: studioReach(settings, approvals),
    live: createLiveServers(),
    log: console.error,
  };
}
