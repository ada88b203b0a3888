import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { createAssets } from '#server/assets.ts';
import { engineOf } from '#server/engine/testing/engine-of.ts';
import type { Project } from '#shared/project/schema.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import type { MountOptions, openReferenceHost } from './reference-host.ts';

/** Opens a project's first view in the reference host, with the engine answering its calls. */
export async function showProject(
  host: Awaited<ReturnType<typeof openReferenceHost>>,
  project: Project,
  { input = {}, ...options }: MountOptions = {},
) {
  const [first] = project.views;
  if (!first) throw new Error('The project has no view.');
  const document = documentOf(project, first);
  const { call } = engineOf(project);

  const frame = await host.mount(viewHtml(document, createAssets().packs()), {
    input,
    result: (await call(document.tool ?? '', input)).result,
    callTool: async ({ name, arguments: args }) => (await call(name, args, 'app')).result,
    ...options,
  });
  await frame.locator('.mv:not([data-waiting])').waitFor();
  return { view: frame.locator('.mv'), call };
}

/** What axe finds serious or critical in the host's frame. `AxeBuilder` would skip a frame that is slow to answer. */
export async function seriousInView(page: Page) {
  const frame = page.frames().at(-1);
  await frame.evaluate(axe.source);
  const { violations, passes } = await frame.evaluate<axe.AxeResults>(`axe.run('.mv')`);
  expect(passes).not.toEqual([]);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
