import type { Project } from '../project/schema.ts';
import { serverName } from '../text/names.ts';
import { keepsRecords, projectVariables } from './needs.ts';
import { type ExportOptions, servesHttp } from './options.ts';

export const EXPORT_PORT = 8080;

/** What to type in an export's folder, for each of its parts. Its README and the Export dialog both show these. */
export type ExportCommands = Record<'run' | 'docker' | 'fly' | 'vercel', string[]>;

/** The variables that an export cannot do without. */
export function neededVariables(project: Project, { auth }: Pick<ExportOptions, 'auth'>): string[] {
  const own = projectVariables(project).flatMap(({ name, isRequired }) => (isRequired ? name : []));
  const byAuth = {
    auto: [],
    none: [],
    key: ['MCP_API_KEY'],
    oauth: ['MCP_OAUTH_ISSUER', 'MCP_OAUTH_AUDIENCE'],
  };
  return [...byAuth[auth], ...own];
}

/** The commands of an export. A part that is left out has none. */
export function exportCommands(project: Project, options: ExportOptions): ExportCommands {
  const name = serverName(project.name);
  const only = (isChosen: boolean, ...lines: string[]) => (isChosen ? lines : []);
  const volume = keepsRecords(project) ? ` -v ${name}-data:/data` : '';
  // `deploy` makes a key of its own.
  const passed = neededVariables(project, options).filter((each) => each !== 'MCP_API_KEY');

  return {
    run: [
      ...only(options.transports.includes('stdio'), 'node server.js --stdio'),
      ...only(servesHttp(options), `node server.js --port ${EXPORT_PORT}`),
      ...only(options.tests, 'npm test'),
    ],
    docker: only(
      options.docker,
      `docker build -t ${name} .`,
      `docker run --env-file .env -p 127.0.0.1:${EXPORT_PORT}:${EXPORT_PORT}${volume} ${name}`,
    ),
    fly: only(options.fly, [`mcp-ui-studio deploy . --name ${name}`, ...passed].join(' --env ')),
    vercel: only(options.vercel, 'vercel deploy --prod'),
  };
}
