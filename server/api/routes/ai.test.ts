import { expect, it } from 'vitest';
import { nodesOfType } from '#shared/project/tree.ts';
import { invalidAt, refusal, startApi } from '../testing/start-api.ts';

it('generates the fields that a description names', async () => {
  const api = await startApi();
  const description = 'contact form with name, email and a topic dropdown (sales, support)';
  const { body } = await api.post('/api/ai/generate', { userId: 'u', description });

  expect(body).toMatchObject({ type: 'resource', planner: 'offline', unused: [] });
  expect(nodesOfType(body.structured.config.root, 'Field').map(({ props }) => props)).toMatchObject([
    { name: 'name', input: 'text' },
    { name: 'email', input: 'email' },
    { name: 'topic', input: 'select' },
  ]);
});

it('hands the planner the rows that are sent', async () => {
  const api = await startApi();
  const description = 'bar chart of sales: North 1, South 2';
  const generate = async (rows?: object[]) => {
    const { body } = await api.post('/api/ai/generate', { userId: 'u', description, rows });
    return [body.structured.config, body.notes, body.unused];
  };

  const plain = await generate();
  expect(await generate()).toEqual(plain);
  expect(await generate([{ region: 'East', sales: 3 }])).not.toEqual(plain);
});

it('answers a description that it cannot read with examples that it can', async () => {
  const api = await startApi();
  const generate = (description: string) => api.post('/api/ai/generate', { userId: 'u', description });
  const reply = await generate('?!');

  expect(reply).toMatchObject(refusal(400, 'NOT_UNDERSTOOD'));
  expect((await generate(reply.body.examples[0])).status).toBe(200);
});

it.each([
  ['userId', 'generate', { description: 'contact form' }],
  ['description', 'generate', { userId: 'u', description: ' ' }],
  ['rows[1]', 'generate', { userId: 'u', description: 'chart', rows: [{}, 3] }],
  ['description', 'suggest', {}],
])('names %s when it is wrong for %s', async (path, route, body) => {
  const api = await startApi();
  expect(await api.post(`/api/ai/${route}`, body)).toMatchObject(invalidAt(path));
});

it('suggests by what was typed', async () => {
  const api = await startApi();
  const suggest = async (description: string) => (await api.post('/api/ai/suggest', { description })).body;
  const [forChart, forForm] = [await suggest('chart'), await suggest('form')];

  expect(forChart.suggestions.length).toBeGreaterThan(0);
  expect(forChart).not.toEqual(forForm);
});

it('lists templates of every kind', async () => {
  const api = await startApi();
  const { templates } = (await api.get('/api/ai/templates')).body;

  for (const kind of ['form', 'dashboard', 'chart']) {
    expect(templates).toContainEqual(expect.objectContaining({ kind, id: expect.any(String) }));
  }
});
