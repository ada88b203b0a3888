import { rename, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { commandNotices } from '#shared/connections/describe.ts';
import { projectText } from '#shared/project/file-text.ts';
import { projectProblems } from '#shared/project/problems.ts';
import type { Project, View } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { serverName } from '#shared/text/names.ts';
import { readModelSettings } from '../ai/endpoint.ts';
import { withRefineTool } from '../ai/refine-tool.ts';
import { createAssets } from '../assets.ts';
import { hasCollections, moveRecords, openRecords } from '../engine/collections/open-records.ts';
import { createEngine, type Engine } from '../engine/engine.ts';
import { trustingReach } from '../engine/reach.ts';
import { createLogger } from '../engine/run/log.ts';
import { serve, type TransportFlags } from '../engine/transports/serve.ts';
import { isStdin, readProject, type StandardFlag } from './read-input.ts';
import { type CommonFlags, settingsOf } from './settings-files.ts';

/** `serve`: runs a project as its export would run. */
export async function runServe(
  file: string | undefined,
  flags: TransportFlags & CommonFlags & StandardFlag & { moveRecords?: boolean },
): Promise<void> {
  if (flags.stdio && isStdin(file)) {
    throw new Error('With --stdio, stdin carries the protocol. Save the project to a file, and name it.');
  }
  const project = await readProject(file);
  const env = settingsOf(flags, file);
  const log = createLogger(env);
  for (const warning of [...projectProblems(project), ...commandNotices(project)]) log.warn(warning);

  // A host starts a command in any folder, so records go beside the project and not into that one.
  const home = env.STUDIO_DATA_DIR || join(isStdin(file) ? '.' : dirname(file), '.studio-data');
  const folder = resolve(env.MCP_DATA_DIR || join(home, 'served', serverName(project.name)));
  if (flags.moveRecords) return moveRecords({ project, env, log, folder });
  const records = await openRecords({ project, env, log, folder });
  if (hasCollections(project)) log.info(`Records are kept in ${records.place}`);

  const endpoint = project.refine ? readModelSettings(env).own : undefined;
  if (project.refine && !endpoint) log.warn('_ui_refine is not offered, since no model is set.');

  const assets = createAssets();
  const lasting = { reach: trustingReach(env), collections: records.collections };
  function engineOf(saved: Project): Engine {
    // The flag is for this run, so a refined view must not carry it into the file.
    const served = { ...saved, standard: flags.standard ?? saved.standard };
    const htmlOf = (view: View) => projectHtml(served, view, assets.packs());
    return withRefineTool(createEngine({ ...lasting, project: served, htmlOf }), {
      project: saved,
      endpoint,
      save,
    });
  }

  async function save(changed: Project) {
    if (!isStdin(file)) {
      await writeFile(`${file}.new`, projectText(changed));
      await rename(`${file}.new`, file);
    }
    // The transports hold on to this one object.
    Object.assign(engine, engineOf(changed));
    for (const listener of listeners) listener();
  }

  const listeners: (() => void)[] = [];
  const engine: Engine = {
    ...engineOf(project),
    ...(endpoint && { onChange: (listener) => listeners.push(listener) }),
  };
  await serve({ engine, project, env, log, closeRecords: records.close }, flags);
}
