import { expect, it, vi } from 'vitest';
import * as planner from '#shared/planner/plan.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { formDraft } from '#shared/starters/drafts.ts';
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

it('builds on the rows that are sent', async () => {
  const api = await startApi();
  const rows = [
    { region: 'North', sales: 3 },
    { region: 'South', sales: 5 },
  ];
  const description = 'bar chart of sales by region';
  const { body } = await api.post('/api/ai/generate', { userId: 'u', description, rows });

  expect(nodesOfType(body.structured.config.root, 'Chart')).toMatchObject([
    { props: { chart: 'bar', x: 'region', y: 'sales', rows } },
  ]);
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

it.each([
  ['too long a title', formDraft('x'.repeat(201), [{ name: 'a', label: 'A', input: 'text' }])],
  ['a select with no options', formDraft('T', [{ name: 'a', label: 'A', input: 'select' }])],
])('names the description when the planned view has %s', async (_, draft) => {
  vi.spyOn(planner, 'planWithRows').mockReturnValueOnce({ ok: true, draft, unused: [], notes: [] });
  const api = await startApi();

  const reply = await api.post('/api/ai/generate', { userId: 'u', description: 'a form' });
  expect(reply).toMatchObject(invalidAt('description'));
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
