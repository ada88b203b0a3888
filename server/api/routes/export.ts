import { DEFAULT_OPTIONS, exportRequest } from '#shared/export/options.ts';
import { isObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProject, parseProjectAt } from '#shared/project/parse.ts';
import { checkForExport } from '../../export/check-for-export.ts';
import { bytesOf, downloadOf, previewOf, type Wanted, wantedView } from '../../export/download.ts';
import { withRows } from '../project-rows.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes that turn a project file into a download, and that list what it would hold. */
export function exportRoutes({ assets, datasets }: Services): Route[] {
  const carryingRows = async (wanted: Wanted) => ({
    ...wanted,
    project: await withRows(wanted.project, datasets),
  });

  return [
    {
      method: 'post',
      path: '/export',
      allowance: 'studio',
      body: 'project',
      async answer({ body }, response) {
        const wanted = readWanted(body);
        await checkForExport(wanted.project, assets, {
          storedTable: datasets.table,
          view: wantedView(wanted),
        });
        const download = downloadOf(await carryingRows(wanted), assets);
        response.attachment(download.fileName);
        return bytesOf(download);
      },
    },
    {
      method: 'post',
      path: '/export/preview',
      allowance: 'studio',
      body: 'project',
      answer: async ({ body }) => previewOf(await carryingRows(readWanted(body)), assets),
    },
  ];
}

/** A body is a project alone, or one beside the choices for it. */
function readWanted(body: unknown): Wanted {
  if (!isObject(body) || !('project' in body))
    return { project: parseProject(body), options: DEFAULT_OPTIONS, format: 'server' };

  const choices = parseInput(exportRequest, { ...body, project: {} });
  const { standard } = choices.options;
  return {
    ...choices,
    project: { ...parseProjectAt('project', body.project), ...(standard && { standard }) },
  };
}
