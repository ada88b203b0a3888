import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { exportOptionsSchema } from '#shared/export/options.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { createAssets } from '../../assets.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { exportFiles } from '../export-files.ts';
import { writeFolder } from '../write-folder.ts';

const assets = createAssets();

/** The files of an export with some options. */
export function filesWith(options: object = {}, project = contactProject()) {
  return exportFiles(project, assets, exportOptionsSchema.parse(options));
}

/** The same in a new folder. */
export function folderWith(options: object = {}, project = contactProject()): string {
  const folder = scratchFolder();
  writeFolder(folder, filesWith(options, project));
  return folder;
}

/** Every file under a folder. */
export function filesIn(folder: string): Record<string, string> {
  const found = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = found.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** The contact form, and a tool that calls an API at `SHOP_BASE_URL` with `SHOP_TOKEN` and perhaps `SHOP_TEAM`. */
export function shopProject(): Project {
  const project = contactProject();
  const headers = { Authorization: `Bearer \${SHOP_TOKEN}`, 'X-Team': `\${SHOP_TEAM?}` };
  return parseProject({
    ...project,
    connections: [{ id: 'shop', name: 'Shop', type: 'api', url: `\${SHOP_BASE_URL}`, headers }],
    tools: [
      ...project.tools,
      {
        id: 'orders',
        name: 'orders',
        source: { type: 'http', connection: 'shop', method: 'GET', path: '/orders' },
      },
    ],
  });
}
