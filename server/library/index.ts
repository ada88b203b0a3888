import { projectHtml } from '#shared/resource/project-html.ts';
import { createAssets } from '../assets.ts';
import { createEngine } from '../engine/engine.ts';
import { lazy } from '../engine/lazy.ts';
import { trustingReach } from '../engine/reach.ts';
import { viewAttacher } from './attach-view.ts';
import { checkOptions } from './options.ts';
import type * as Public from './public-types.ts';
import { readProject } from './read-project.ts';
import { openRecords } from './records.ts';
import { registerAll } from './register.ts';
import { registrationsOf } from './registrations.ts';
import { servedProject } from './served-project.ts';

/** The package's main entry. Its contract is in public-types.ts. */
export const loadProject: typeof Public.loadProject = async (source, options = {}) => {
  const { project: saved, folder } = await readProject(source);
  checkOptions(options, saved);
  const project = servedProject(saved, options);
  const { packs } = createAssets();
  const reach = trustingReach(options.env ?? process.env);
  const records = await openRecords(options.records, project, folder);

  const engine = createEngine({
    project,
    handlers: options.handlers,
    reach,
    collections: records.store,
    htmlOf: (view) => projectHtml(project, view, packs()),
  });
  const registrations = registrationsOf(engine);

  return {
    tools: engine.listTools().map(({ name }) => name),
    register: (server) => registerAll(server, registrations, project.name),
    attachView: viewAttacher(saved, project, packs),
    // A pool can be ended only once.
    close: lazy(async () => void (await Promise.all([engine.close(), records.close?.()]))),
  };
};
