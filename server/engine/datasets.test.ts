import { describe, expect, it } from 'vitest';
import { salesProject } from '#shared/testing/sales.ts';
import { createMemoryStore } from './collections/memory-store.ts';
import { createEngine } from './engine.ts';

const engineOf = (project) => createEngine({ project, collections: createMemoryStore(), htmlOf: () => '' });
const call = (project, name, args = {}) => engineOf(project).callTool(name, args);
const sales = salesProject();

describe('opening a view of a dataset', () => {
  it('gives each widget its data, and says the same in words', async () => {
    const { structuredContent, content } = await call(sales, 'show_sales');
    expect(structuredContent._widgets).toMatchObject({
      metric: { value: 600 },
      filter: { options: ['North', 'South', '(blank)'] },
      'filter-2': { min: '2024-01-15', max: '2024-03-02' },
      table: { total: 4 },
    });
    expect(content[0].text).toMatch(/Revenue: 600.*North 300.*All 4 rows/s);
  });

  it.each([
    [{ region: 'north' }, 300, 'Filtered to 2 of 4 rows: Region is north.'],
    [{ region: ['South', '(blank)'] }, 300, 'Region is South or blank'],
    [{ day_from: '2024-02', day_to: '2024-02' }, 450, 'Day from 2024-02; Day up to 2024-02'],
    [{ search: 'lamp', region: 'North' }, 100, 'search for “lamp”'],
    [{ region: 'Nort' }, null, 'No row has “Nort” in “Region”. It holds “North”, “South”.'],
  ])('is already filtered by %j', async (args, value, words) => {
    const { structuredContent, content } = await call(sales, 'show_sales', args);
    expect(structuredContent._widgets.metric).toEqual({ value });
    expect(structuredContent._widgets.filter.options).toHaveLength(3);
    expect(content[0].text).toContain(words);
  });

  it('shows why a widget has no data, and still answers for the others', async () => {
    const renamed = JSON.parse(JSON.stringify(sales).replace('"column":"Amount"', '"column":"Gone"'));
    expect((await call(renamed, 'show_sales')).structuredContent._widgets).toMatchObject({
      metric: { problem: expect.stringContaining('no column “Gone”') },
      table: { total: 4 },
    });
  });

  it('refuses a date that is none, naming the column', async () => {
    expect(await call(sales, 'show_sales', { day_from: 'March' })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('“Day” holds dates') }],
    });
  });
});

describe('the query tool', () => {
  it('is read-only, and tells the model its columns and their values', () => {
    const tool = engineOf(sales)
      .listTools()
      .find(({ name }) => name === 'query_sales');
    expect(tool.annotations.readOnlyHint).toBe(true);
    expect(tool.description).toMatch(/4 rows.*Region \(one of North, South\)/);
    expect(tool.inputSchema.properties.groupBy.items.enum).toEqual(['Day', 'Region', 'Item', 'Amount']);
  });

  it('groups by period, sorts by an aggregate, and pages', async () => {
    const aggregates = [{ aggregate: 'sum', column: 'Amount' }];
    const query = {
      groupBy: ['Day'],
      timeUnit: 'month',
      aggregates,
      sort: 'sum_Amount',
      descending: true,
      limit: 1,
    };
    expect((await call(sales, 'query_sales', query)).structuredContent).toMatchObject({
      rows: [{ Day: '2024-02', sum_Amount: 450 }],
      total: 3,
      nextOffset: 1,
    });
  });
});

it.each([
  ['many rows', 3000, 30],
  ['long cells', 12, 150_000],
])(
  'keeps every result under 100,000 characters with %s, and pages through them all',
  async (_, count, length) => {
    const text = (at: number) => `${at}`.padEnd(length, '"\\');
    const rows = Array.from({ length: count }, (_, at) => ({
      Day: '2024-01-15',
      Region: text(at),
      Item: text(at),
      Amount: at,
    }));
    const engine = engineOf(salesProject(rows));

    const shown = await engine.callTool('show_sales', {});
    expect([shown.isError, JSON.stringify(shown).length < 100_000]).toEqual([undefined, true]);

    const amounts = [];
    for (let offset = 0; offset !== undefined; ) {
      const result = await engine.callTool('query_sales', { offset, limit: 2000 });
      expect(JSON.stringify(result).length).toBeLessThan(100_000);
      amounts.push(...result.structuredContent.rows.map(({ Amount }) => Amount));
      offset = result.structuredContent.nextOffset;
    }
    expect(amounts).toEqual(rows.map(({ Amount }) => Amount));
  },
);
