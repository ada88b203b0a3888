// Requests past the limits, to one studio, which must go on answering.
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { type Series, startStudio } from './capped.ts';
import { crowdTrials } from './crowds.ts';
import { node, project, view } from './projects.ts';
import { expectReply, figure, MB, post, times } from './send.ts';

type Case = [name: string, path: string, make: () => unknown, status: number, words: string];

const { bodyBytes, projectBodyBytes, mcpBodyBytes } = CALL_LIMITS;
const ID = 'limits';

const text = (bytes: number) => ({ text: 'a'.repeat(bytes) });
const holding = (...nodes: unknown[]) => project({ views: [view('view', nodes)] });
const field = (props: object) =>
  holding(
    node('form', 'Form', {}, [
      node('field', 'Field', { name: 'code', label: 'Code', input: 'text', ...props }),
    ]),
  );
const columns = (count: number) => times(count, (at) => ({ name: `c${at}`, type: 'text' }));

/** For each list of a project, an entry. */
const ENTRIES = {
  views: (id: string) => view(id, []),
  tools: (id: string) => ({ id, name: id, source: { type: 'examples', examples: [] } }),
  datasets: (id: string) => ({ id, name: id, columns: [], rows: [] }),
  connections: (id: string) => ({ id, name: id, type: 'command', command: 'unused' }),
  resources: (id: string) => ({ id, name: id, uri: `notes://${id}`, text: id }),
  prompts: (id: string) => ({ id, name: id, text: id }),
};

const LISTS = Object.entries(ENTRIES).map(([list, entry]): Case => {
  const most = LIMITS[list as keyof typeof ENTRIES];
  const make = () => project({ [list]: times(most + 1, (at) => entry(`id${at}`)) });
  return [list, '/api/projects', make, 400, `${list}: Too big: expected array to have <=${most}`];
});

const CASES: Case[] = [
  ['a body', '/api/store-data', () => text(bodyBytes), 413, `${bodyBytes / 1024} kB`],
  [
    'a body with a project',
    '/api/projects',
    () => text(projectBodyBytes),
    413,
    `${projectBodyBytes / MB} MB`,
  ],
  ['a message to a live endpoint', `/mcp/${ID}`, () => text(mcpBodyBytes), 413, `${mcpBodyBytes}`],
  ...LISTS,
  [
    'components',
    '/api/projects',
    () => holding(...times(LIMITS.nodesPerView, (at) => node(`n${at}`, 'Divider'))),
    400,
    `at most ${LIMITS.nodesPerView} components`,
  ],
  [
    'nesting',
    '/api/projects',
    () => `{"schemaVersion":1,"views":${'['.repeat(MB)}${']'.repeat(MB)}}`,
    400,
    `more than ${LIMITS.depth} levels`,
  ],
  [
    'typed-in rows',
    '/api/projects',
    () => holding(node('table', 'Table', { rows: times(LIMITS.typedRows + 1, (a) => ({ a })) })),
    400,
    `<=${LIMITS.typedRows}`,
  ],
  [
    'options',
    '/api/projects',
    () => field({ input: 'select', options: times(LIMITS.options + 1, String) }),
    400,
    `<=${LIMITS.options}`,
  ],
  [
    'a title',
    '/api/projects',
    () => project({ name: 'a'.repeat(LIMITS.titleLength + 1) }),
    400,
    `<=${LIMITS.titleLength}`,
  ],
  [
    'a text',
    '/api/projects',
    () => field({ label: 'a'.repeat(LIMITS.textLength + 1) }),
    400,
    `<=${LIMITS.textLength}`,
  ],
  [
    'cells that a project leaves out',
    '/api/projects',
    () =>
      project({
        datasets: [{ id: 'd', name: 'D', columns: columns(1000), rows: times(400_000, () => ({})) }],
      }),
    400,
    `${figure(LIMITS.datasetCells)} cells`,
  ],
  [
    "a field's pattern that backtracks",
    '/api/export',
    () => field({ pattern: '(a+)+' }),
    400,
    'could freeze the view',
  ],
];

export const REQUESTS: Series = {
  async start(folder) {
    const studio = await startStudio(folder);
    const body = JSON.stringify({ revision: 0, project: project({}) });
    const headers = { 'content-type': 'application/json' };
    await fetch(`${studio.url}/api/projects/${ID}`, { method: 'PUT', headers, body });
    return studio;
  },
  trials: [
    ...CASES.map(([name, path, make, status, words]) => ({
      name: `studio: ${name}`,
      seconds: 5,
      run: async (url: string) => expectReply(await post(url + path, make()), status, words),
    })),
    ...crowdTrials('studio', '/api/projects'),
    ...crowdTrials('live endpoint', `/mcp/${ID}`),
  ],
};
