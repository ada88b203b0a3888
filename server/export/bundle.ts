import { variable } from '#shared/connections/variables.ts';
import { keepsRecords, type ProjectVariable, projectVariables } from '#shared/export/needs.ts';
import { DEFAULT_OPTIONS } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import type { Assets } from '../assets.ts';
import { runtimeFiles } from './export-files.ts';
import { type Files, jsonFile } from './files.ts';
import { digestOf } from './receipt.ts';

/** A variable is a secret unless its name ends in one of these. */
const PLAIN_NAME =
  /(^|_)((BASE|API|SERVER)_URL|HOST|PORT|DIR|FOLDER|PATH|REGION|USER|USERNAME|EMAIL|VERSION)$/i;

/** The files of an `.mcpb` bundle: a server over stdio, and the manifest that Claude Desktop installs it by. */
export function bundleFiles(project: Project, assets: Assets): Files {
  const files = runtimeFiles(project, assets, { ...DEFAULT_OPTIONS, transports: ['stdio'], tests: false });
  return { 'manifest.json': jsonFile(manifestOf(project)), ...files };
}

function manifestOf(project: Project) {
  const name = bundleName(project.name);
  const variables = projectVariables(project);
  const tools = resolveTools(project).filter(
    ({ hidden, visibility }) => !hidden && visibility.includes('model'),
  );
  const env = {
    // An update replaces the bundle's own folder. This is no setting, since HOME is not filled in inside a default.
    ...(keepsRecords(project) && { MCP_DATA_DIR: `${variable('HOME')}/.mcp-ui-studio/records/${name}` }),
    ...Object.fromEntries(variables.map(({ name }) => [name, variable(`user_config.${name}`)])),
  };

  return {
    manifest_version: '0.3',
    name,
    display_name: project.name || name,
    version: '1.0.0',
    description:
      project.views
        .map(({ title }) => title)
        .filter(Boolean)
        .slice(0, 5)
        .join(', ') ||
      project.name ||
      name,
    author: { name: 'Made with MCP UI Studio' },
    server: {
      type: 'node',
      entry_point: 'server.js',
      mcp_config: { command: 'node', args: [`${variable('__dirname')}/server.js`, '--stdio'], env },
    },
    tools: tools.map(({ name, description }) => ({ name, description })),
    compatibility: { runtimes: { node: '>=20.19.0' } },
    user_config: Object.fromEntries(variables.map((each) => [each.name, settingOf(each)])),
  };
}

/** Bundles of one name replace each other and share records, so letters that the name drops must still count. */
function bundleName(projectName: string): string {
  const losesLetters = /[^\P{L}\p{Script=Latin}]/u.test(projectName);
  return serverName(projectName) + (losesLetters ? `-${digestOf(projectName).slice(0, 6)}` : '');
}

function settingOf({ name, isRequired, readers }: ProjectVariable) {
  return {
    type: 'string',
    title: name,
    description: `Used to reach ${readers.join(' and ')}.`,
    sensitive: !PLAIN_NAME.test(name),
    required: isRequired,
    // With no default, a setting that is left empty reaches the server as its placeholder.
    ...(!isRequired && { default: '' }),
  };
}
