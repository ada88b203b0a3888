import { keepsRecords } from '#shared/export/needs.ts';
import { DEFAULT_OPTIONS, type ExportOptions, servesHttp } from '#shared/export/options.ts';
import { projectText } from '#shared/project/file-text.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { serverName } from '#shared/text/names.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import type { Assets } from '../assets.ts';
import { entryFiles } from './entry-files.ts';
import { type Files, linesFile } from './files.ts';
import { dockerFiles, flyFiles, vercelFiles } from './platform-files.ts';
import { exportReadme } from './readme.ts';
import { RECEIPT, receiptFile } from './receipt.ts';
import { handlerTypes, TYPES_FILE } from './types/handler-types.ts';

const TEST_FILES = ['test.js', 'engine/test-kit.js'];

/** Every file of an export but `.env`, for a project that has passed its check. The same input gives the same bytes. */
export function exportFiles(
  project: Project,
  assets: Assets,
  options: ExportOptions = DEFAULT_OPTIONS,
): Files {
  const files = {
    'README.md': exportReadme(project, options),
    ...runtimeFiles(project, assets, options),
    [TYPES_FILE]: handlerTypes(resolveTools(project)),
    '.gitignore': linesFile('data/', '.env', options.vercel && '.vercel/'),
    ...(options.docker && dockerFiles()),
    ...(options.fly && flyFiles(project)),
    ...(options.vercel && vercelFiles(options)),
  };
  return { ...files, [RECEIPT]: receiptFile(files, options) };
}

/** The files that Node reads. */
export function runtimeFiles(project: Project, assets: Assets, options: ExportOptions): Files {
  const built: Files = Object.assign(
    {},
    ...engineParts(project, options).map((part) => assets.exportFiles()[part]),
  );
  if (!options.tests) for (const path of TEST_FILES) delete built[path];
  const views = project.views.map((view) => [
    `views/${view.id}.html`,
    projectHtml(project, view, assets.packs()),
  ]);

  return {
    ...entryFiles(serverName(project.name), options),
    'project.json': projectText(project),
    ...built,
    ...Object.fromEntries(views),
  };
}

function engineParts(project: Project, options: ExportOptions): string[] {
  const mayUseOauth = servesHttp(options) && (options.auth === 'oauth' || options.auth === 'auto');
  return [
    'base',
    ...options.transports.map((transport) => `transport-${transport}`),
    ...(mayUseOauth ? ['oauth'] : []),
    ...(keepsRecords(project) ? ['postgres'] : []),
    ...new Set(project.tools.map(({ source }) => source.type)),
  ];
}
