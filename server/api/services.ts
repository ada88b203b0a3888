import type { Assets } from '../assets.ts';
import { createWaitingCalls, type WaitingCalls } from '../engine/elicit/waiting-calls.ts';
import type { Reach } from '../engine/reach.ts';
import { createImporter, type Importer } from '../import/importer.ts';
import { createLiveServers, type LiveServers } from '../live/live-servers.ts';
import { type ApprovalStore, createApprovalStore } from '../store/approval-store.ts';
import { type ComponentStore, createComponentStore } from '../store/component-store.ts';
import type { Database } from '../store/database.ts';
import { createDatasetStore, type DatasetStore } from '../store/dataset-store.ts';
import { type LiveAccess, liveAccessOf } from '../store/live-access.ts';
import { ownedDatasets } from '../store/owned-datasets.ts';
import { passingDatasets } from '../store/passing-datasets.ts';
import { createProjectStore, type ProjectStore } from '../store/project-store.ts';
import { createRecordStore, type RecordStore } from '../store/record-store.ts';
import { createComponentTable, createUserTable } from '../store/scratch-tables.ts';
import { createTurnStore, type TurnStore } from '../store/turn-store.ts';
import { createUserStore, type UserStore } from '../store/user-store.ts';
import { createVersionStore, type VersionStore } from '../store/version-store.ts';
import type { SharedCounters } from './guards/shared-counter.ts';
import type { Settings } from './settings.ts';
import { studioReach } from './studio-reach.ts';

/** All that a route depends on, within one workspace. What belongs to a project is reached through `projects` first. */
export interface Services {
  workspace: string;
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
  /** The previews' calls that wait for an answer, of all workspaces. */
  waiting: WaitingCalls;
  /** Receives the errors that are the server's fault. */
  log(error: unknown): void;
}

/** One process's services. A route is never given these, so it cannot reach past its workspace. */
export interface Platform extends Pick<Services, 'settings' | 'assets' | 'log'> {
  counters?: SharedCounters;
  servicesOf(workspace: string): Services;
  liveAccessOf(projectId: string): Promise<LiveAccess | undefined>;
  sweep(): Promise<void>;
  close(): Promise<void>;
}

/** With PostgreSQL the scratch stores are in it too, and otherwise in memory. Errors go to stderr. */
export function createPlatform(
  settings: Settings,
  assets: Assets,
  database: Database,
  counters?: SharedCounters,
): Platform {
  const approvals = createApprovalStore(database);
  const datasets = createDatasetStore(database);
  const passing = settings.storage === 'browser' ? passingDatasets() : undefined;
  const reach = studioReach(settings, approvals);
  const components = settings.databaseUrl
    ? createComponentTable(database, settings.components)
    : createComponentStore(settings.components);
  const users = settings.databaseUrl
    ? createUserTable(database, settings.users)
    : createUserStore(settings.users);
  const common = {
    ...{ settings, assets, approvals },
    versions: createVersionStore(database),
    turns: createTurnStore(database),
    recordsOf: (projectId: string) => createRecordStore(database, projectId),
    importer: createImporter(assets.importWorker),
    live: createLiveServers(),
    waiting: createWaitingCalls(),
    log: console.error,
  };

  return {
    ...{ settings, assets, counters, log: common.log },
    servicesOf: (workspace) => ({
      ...common,
      ...scratchOf(workspace, components, users),
      workspace,
      projects: createProjectStore(database, workspace),
      datasets: passing?.(workspace) ?? ownedDatasets(database, datasets, workspace),
      // The pool keeps a session for each distinct connection, so workspaces never share one.
      reach: { ...reach, open: async (connection) => ({ ...(await reach.open(connection)), workspace }) },
    }),
    liveAccessOf: (id) => liveAccessOf(database, id),
    sweep: async () => (passing ? undefined : datasets.sweep(new Date())),
    async close() {
      counters?.close();
      await reach.close();
      await database.destroy();
    },
  };
}

function scratchOf(
  workspace: string,
  components: ComponentStore,
  users: UserStore,
): Pick<Services, 'components' | 'users'> {
  const own = (key: string) => `${workspace} ${key}`;
  return {
    components: {
      add: (id, info) => components.add(own(id), info),
      get: (id) => components.get(own(id)),
      count: components.count,
    },
    users: {
      replaceBlob: (id, blob) => users.replaceBlob(own(id), blob),
      addSubmission: (id, submission) => users.addSubmission(own(id), submission),
      get: (id) => users.get(own(id)),
      count: users.count,
    },
  };
}
