import { applyEdits } from '#shared/edits/apply.ts';
import { DRAFT_DATASET as dataset } from '#shared/starters/add-dataset.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { seriousInView, showProject } from './support/show-project.ts';
import { expect, hostTest as test } from './support/test.ts';

const ROWS = Array.from({ length: 1200 }, (_, at) => ({
  Day: `2024-${String(1 + (at % 12)).padStart(2, '0')}-15`,
  Region: ['North Rhine-Westphalia', 'South', 'East'][at % 3],
  Item: at === 7 ? '=SUM(A1)' : `Item ${at}`,
  Amount: at + 0.5,
  Weight: (at * 37) % 101,
}));

const tableOf = (props = {}, children = []) =>
  salesProject(ROWS, [
    { type: 'Table', props: { dataset, title: 'Orders', search: true, download: true, ...props }, children },
  ]);

test('a table sorts, pages and searches through its tool, and downloads every row', async ({ host }) => {
  const { view } = await showProject(host, tableOf());
  const firstRow = view.getByRole('row').nth(1).getByRole('cell');
  await expect(firstRow).toHaveText(['Jan 15, 2024', 'North Rhine-Westphalia', 'Item 0', '0.5', '0']);
  expect(host.calls).toEqual([]);

  await view.getByRole('button', { name: 'Amount' }).click();
  await expect(firstRow.nth(3)).toHaveText('1,199.5');
  await view.getByRole('button', { name: 'Next' }).click();
  await expect(firstRow.nth(3)).toHaveText('1,189.5');
  expect(host.calls.at(-1)).toMatchObject({
    name: 'query_sales',
    arguments: { sort: 'Amount', offset: 10, limit: 10 },
  });

  await view.getByRole('button', { name: 'Download CSV' }).click();
  const saved = () =>
    host.requests.find(({ method }) => /download/.test(method))?.params.contents[0].resource.text;
  await expect.poll(() => saved()?.trim().split('\r\n').length).toBe(1201);
  expect(saved()).toContain(",'=SUM(A1),");

  await view.getByRole('searchbox').fill('sum(');
  await expect(view.getByRole('status').filter({ hasText: 'row' })).toHaveText('1 row');
});

test("a row's button asks first, and then calls its tool with that row", async ({ host }) => {
  const button = {
    type: 'Button',
    props: {
      label: 'Refund',
      actions: [
        {
          type: 'callTool',
          tool: 'refund',
          arguments: { item: '{{item.Item}}' },
          confirm: 'Refund {{item.Item}}?',
        },
      ],
    },
  };
  const refund = {
    id: 'refund',
    name: 'refund',
    description: 'Refunds an order.',
    source: { type: 'examples', examples: [{ result: { done: true } }] },
  };
  const { view } = await showProject(
    host,
    applyEdits(tableOf({}, [button]), [{ op: 'add', parent: 'tools', value: refund }]),
  );

  await view.getByRole('row', { name: 'Item 2' }).getByRole('button', { name: 'Refund' }).click();
  await expect(view.getByText('Refund Item 2?')).toBeVisible();
  expect(host.calls).toEqual([]);
  await view.getByRole('button', { name: 'Confirm' }).click();
  await expect.poll(() => host.calls[0]).toEqual({ name: 'refund', arguments: { item: 'Item 2' } });
});

test('a table with an interval reads its page again', async ({ host }) => {
  await showProject(host, tableOf({ refreshSeconds: 1 }));
  await expect.poll(() => host.calls.filter(({ name }) => name === 'query_sales').length).toBeGreaterThan(1);
});

const CHARTS = [
  { chart: 'bar', x: 'Item', y: 'Amount', aggregate: 'sum', sort: 'value', top: 8 },
  { chart: 'bar', x: 'Day', y: 'Amount', series: 'Region', timeUnit: 'month', stacked: true },
  { chart: 'bar', x: 'Day', y: 'Amount', series: 'Region', timeUnit: 'quarter' },
  { chart: 'line', x: 'Day', y: 'Amount', facet: 'Region', timeUnit: 'month', format: 'currency' },
  { chart: 'area', x: 'Day', y: ['Amount', 'Weight'], timeUnit: 'month', stacked: true },
  { chart: 'pie', x: 'Item', y: 'Amount', top: 5 },
  { chart: 'donut', x: 'Region', y: 'Amount' },
  { chart: 'scatter', x: 'Amount', y: 'Weight', series: 'Region' },
  { chart: 'histogram', x: 'Amount' },
];

for (const theme of ['light', 'dark']) {
  test(`at 320 px in ${theme}, no chart's labels touch or leave it, and axe finds nothing serious`, async ({
    host,
  }) => {
    await host.page.setViewportSize({ width: 320, height: 4000 });
    const widgets = [
      { type: 'Filter', props: { dataset, label: 'Day', name: 'day', input: 'dateRange', column: 'Day' } },
      ...CHARTS.map((props) => ({ type: 'Chart', props: { dataset, ...props } })),
      { type: 'Table', props: { dataset, title: 'Orders', search: true } },
    ];
    const { view } = await showProject(host, salesProject(ROWS, widgets), { context: { theme } });
    await expect(view.getByRole('img')).toHaveCount(CHARTS.length);

    const faults = await view.evaluate((root) => {
      const boxes = [...root.querySelectorAll('svg text')].map((text) => ({
        text: text.textContent,
        box: text.getBoundingClientRect(),
      }));
      // A line's box is taller than its letters.
      const touch = (a: DOMRect, b: DOMRect) =>
        a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      const isAmiss = ({ box }) =>
        box.left < 0 || box.right > 320 || boxes.some((other) => other.box !== box && touch(box, other.box));
      return {
        texts: boxes.filter(isAmiss).map(({ text }) => text),
        width: document.documentElement.scrollWidth,
      };
    });
    expect(faults).toEqual({ texts: [], width: 320 });
    expect(await seriousInView(host.page)).toEqual([]);
  });
}
