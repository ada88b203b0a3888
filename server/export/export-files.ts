import { projectText } from '#shared/project/file-text.ts';
import { InputError } from '#shared/project/input-error.ts';
import { projectProblems } from '#shared/project/problems.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { serverName } from '#shared/text/names.ts';
import type { Assets } from '../assets.ts';
import { exportReadme } from './readme.ts';

/** Text by path, with forward slashes. */
export type Files = Record<string, string>;

/** Every file of an export. The same project always gives the same bytes. Throws an `InputError`. */
export function exportFiles(project: Project, assets: Assets): Files {
  const problems = projectProblems(project);
  if (problems.length > 0) throw new InputError(problems.map((message) => ({ path: '', message })));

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
