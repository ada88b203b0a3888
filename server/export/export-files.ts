import type { Finding } from '#shared/check/finding.ts';
import { isError, lineOf } from '#shared/check/report.ts';
import { projectText } from '#shared/project/file-text.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { serverName } from '#shared/text/names.ts';
import type { Assets } from '../assets.ts';
import { checkServed } from '../check/check-served.ts';
import type { StoredTable } from '../engine/tables.ts';
import { exportReadme } from './readme.ts';

/** Text by path, with forward slashes. */
export type Files = Record<string, string>;

/** Checks a project without going outside it, and gives the warnings. Errors are thrown as an `InputError`. */
export async function checkForExport(
  project: Project,
  assets: Assets,
  storedTable?: StoredTable,
): Promise<Finding[]> {
  const { findings } = await checkServed(project, { packs: assets.packs(), storedTable });
  const errors = findings.filter(isError);
  if (errors.length === 0) return findings;
  throw new InputError(errors.map((finding) => ({ path: '', message: lineOf(finding) })));
}

/** Every file of an export, for a project that has passed that check. The same project always gives the same bytes. */
export function exportFiles(project: Project, assets: Assets): Files {
  const name = serverName(project.name);
  const views = project.views.map((view) => [
    `views/${view.id}.html`,
    projectHtml(project, view, assets.packs()),
  ]);
  const parts = [
    'base',
    'transport-http',
    'transport-stdio',
    'oauth',
    'postgres',
    ...new Set(project.tools.map(({ source }) => source.type)),
  ];
  const manifest = {
    name,
    version: '1.0.0',
    private: true,
    type: 'module',
    engines: { node: '>=20.19' },
    scripts: { start: 'node server.js --port 8080', test: 'node --test test.js' },
  };

  return {
    'README.md': exportReadme(project, name),
    'package.json': toJsonFile(manifest),
    'project.json': projectText(project),
    '.gitignore': 'data/\n',
    ...Object.assign({}, ...parts.map((part) => assets.exportFiles()[part])),
    ...Object.fromEntries(views),
  };
}

function toJsonFile(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
