import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keptVersions } from '#server/compatibility/testing/kept.ts';
import { parseProject } from '#shared/project/parse.ts';
import { showProject } from './support/show-project.ts';
import { expect, hostTest } from './support/test.ts';

/** Something that each view shows only once its data or its parts have arrived. */
const SHOWN: Record<string, string> = {
  overview: 'Für Zoë',
  order: 'Postcode',
  trends: '1,998.5',
  tasks: 'No tasks yet',
};

for (const { version, folder } of keptVersions()) {
  hostTest(`the views of a project of version ${version} are drawn in a host`, async ({ host }) => {
    const project = parseProject(JSON.parse(readFileSync(join(folder, 'project.json'), 'utf8')));
    for (const shown of project.views) {
      const views = [shown, ...project.views.filter((other) => other !== shown)];
      const { view } = await showProject(host, { ...project, views });
      await expect(view).toContainText(SHOWN[shown.id] ?? shown.title);
      await expect(view.getByText('Loading…')).toHaveCount(0);
      await expect(view.getByRole('alert'), shown.id).toHaveCount(0);
    }
  });
}
