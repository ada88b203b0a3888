import { dirname, join, resolve } from 'node:path';
import { projectProblems } from '#shared/project/problems.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { serverName } from '#shared/text/names.ts';
import { createAssets } from '../assets.ts';
import { createFileStore } from '../engine/collections/file-store.ts';
import { createEngine } from '../engine/engine.ts';
import { trustingReach } from '../engine/reach.ts';
import { serve, type TransportFlags } from '../engine/transports/serve.ts';
import { isStdin, readProject } from './read-input.ts';

/** `serve`: runs a project as its export would run. */
export async function runServe(file: string | undefined, flags: TransportFlags): Promise<void> {
  if (flags.stdio && isStdin(file)) {
    throw new Error('With --stdio, stdin carries the protocol. Save the project to a file, and name it.');
  }
  const project = await readProject(file);
  for (const problem of projectProblems(project)) console.error(`Warning: ${problem}`);

  const { env } = process;
  // A host starts a command in any folder, so records go beside the project and not into that one.
  const home = env.STUDIO_DATA_DIR || join(isStdin(file) ? '.' : dirname(file), '.studio-data');
  const folder = resolve(env.MCP_DATA_DIR || join(home, 'served', serverName(project.name)));
  if (project.tools.some(({ source }) => source.type === 'collection'))
    console.error(`Records are kept in ${folder}`);

  const assets = createAssets();
  const engine = createEngine({
    project,
    reach: trustingReach(env),
    collections: createFileStore(folder, console.error),
    htmlOf: (view) => viewHtml(documentOf(project, view), assets.packs()),
  });
  await serve(engine, flags, env);
}
