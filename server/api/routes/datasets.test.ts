import { unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { SALES_ROWS, salesProject } from '#shared/testing/sales.ts';
import { openDatabase } from '../../store/database.ts';
import { createDatasetStore } from '../../store/dataset-store.ts';
import { connectHttp } from '../../testing/clients.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { invalidAt, refusal, startApi } from '../testing/start-api.ts';

const BYTES = { 'Content-Type': 'application/octet-stream' };
const PROGRESS = { ...BYTES, Accept: 'application/x-ndjson' };
const CSV = 'Day;Code;Amount\n03/04/2025;17;1,5\n05/04/2025;18;2,25\n';

it('reads a file, and reads it again as the user settles it', async () => {
  const api = await startApi();
  const first = (await api.post('/api/datasets?name=april.csv', CSV, BYTES)).body;
  expect(first).toMatchObject({
    length: 2,
    dashboard: { title: 'April' },
    file: { report: { doubts: [{ column: 'Day' }] } },
  });

  const columns = [
    { name: 'Day', dateOrder: 'day' },
    { name: 'Code', type: 'text' },
  ];
  const second = (await api.post(`/api/datasets/${first.key}/reread`, { columns })).body;
  expect(second.firstRows[0]).toEqual({ Day: '2025-04-03', Code: '17', Amount: 1.5 });
  expect((await api.get(`/api/datasets/${first.key}`)).body).toEqual(first);
});

it('reports its progress as lines, with the answer last', async () => {
  const api = await startApi();
  const lines = (await api.post('/api/datasets', CSV, PROGRESS)).text.trim().split('\n').map(JSON.parse);
  expect(lines.slice(-2)).toMatchObject([{ progress: { step: 'storing', done: 1 } }, { length: 2 }]);
});

it('refuses what is no table, wrong options, and a key that it does not have', async () => {
  const api = await startApi();
  expect(await api.post('/api/datasets', '', BYTES)).toMatchObject(
    refusal(400, 'INVALID_INPUT', { error: expect.stringContaining('empty') }),
  );
  expect(await api.post('/api/datasets?options={"decimal":"x"}', CSV, BYTES)).toMatchObject(
    invalidAt('options.decimal'),
  );
  expect(await api.get('/api/datasets/missing')).toMatchObject(refusal(404, 'NOT_FOUND'));
});

it('keeps the rows of a project apart, and gives them back in its file, its export and its live tools', async () => {
  const api = await startApi();
  const project = salesProject();
  const { id } = (await api.post('/api/projects', project)).body;
  expect((await api.get(`/api/projects/${id}`)).body.project).toEqual(project);

  const edited = (await api.get(`/api/projects/${id}?rows=keys`)).body.project;
  expect(JSON.stringify(edited)).not.toContain('2024-01-15');
  const files = unzipSync((await api.post('/api/export', edited)).bytes);
  expect(JSON.parse(Buffer.from(files['project.json']).toString())).toEqual(project);

  const client = await connectHttp(`${api.url}/mcp/${id}`);
  onTestFinished(() => client.close());
  expect((await client.callTool({ name: 'query_sales' })).structuredContent.rows).toEqual(SALES_ROWS);
});

it('refuses a project whose rows have a value under no column', async () => {
  const api = await startApi();
  const project = salesProject();
  const datasets = [{ ...project.datasets[0], rows: [{ Amount: 1, Lost: 2 }] }];
  expect(await api.post('/api/projects', { ...project, datasets })).toMatchObject(
    invalidAt('datasets[0].rows[0]'),
  );
});

it('sweeps away only the rows that nothing has named for a long time', async () => {
  const folder = scratchFolder();
  const api = await startApi({ STUDIO_DATA_DIR: folder });
  const unused = (await api.post('/api/datasets', CSV, BYTES)).body.key;
  const { id, project } = (await api.post('/api/projects?rows=keys', salesProject())).body;
  await api.delete(`/api/projects/${id}`);

  const db = await openDatabase(folder);
  onTestFinished(() => db.destroy());
  const store = createDatasetStore(db);
  const lengthsAfter = async (days: number) => {
    await store.sweep(new Date(Date.now() + days * 86_400_000));
    return Promise.all(
      [unused, project.datasets[0].stored.key].map(async (key) => (await store.parts(key, 'rows')).length),
    );
  };
  expect([await lengthsAfter(1), await lengthsAfter(40)]).toEqual([
    [1, 1],
    [0, 1],
  ]);
});
