import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import type { Running } from '#server/testing/processes.ts';
import { LAUNCH_HEADER } from '#shared/api/sources.ts';
import { addFoundEdits } from '#shared/connections/add-tools.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';

/** The script of one of the official example servers. */
export const exampleServer = (name: string) =>
  resolve(`node_modules/@modelcontextprotocol/server-${name}/dist/index.js`);

/** Opens a project with all the tools of some servers, which are allowed already. */
export async function openWithServers(page: Page, studio: Running, scripts: string[]) {
  const headers = { [LAUNCH_HEADER]: /#launch=(\S+)/.exec(studio.printed())?.[1] ?? '' };
  const post = async (path: string, data: object) =>
    (await page.request.post(`/api/${path}`, { data, headers })).json();

  const found = scripts.map(async (script, at) => {
    const connection = {
      id: 'server',
      name: `Server ${at}`,
      type: 'command',
      command: process.execPath,
      args: [script, '--stdio'],
    };
    await post('sources/allow', { connection, secrets: {} });
    return post('sources/server', { connection });
  });
  let project = emptyProject('Servers');
  for (const each of await Promise.all(found))
    project = applyEdits(project, addFoundEdits(project, each).edits);

  await page.goto(`/p/${(await post('projects', project)).id}`);
}
