import { parseProject } from '#shared/project/parse.ts';
import { checkForExport } from '../../export/export-files.ts';
import { exportName, exportZip } from '../../export/zip.ts';
import { withRows } from '../project-rows.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The route that turns a project file into a zipped server. */
export function exportRoutes({ assets, datasets }: Services): Route[] {
  return [
    {
      method: 'post',
      path: '/export',
      allowance: 'studio',
      body: 'project',
      async answer({ body }, response) {
        const sent = parseProject(body);
        await checkForExport(sent, assets, datasets.table);
        const project = await withRows(sent, datasets);
        const zip = await exportZip(project, assets);
        response.attachment(`${exportName(project)}.zip`);
        return zip;
      },
    },
  ];
}
