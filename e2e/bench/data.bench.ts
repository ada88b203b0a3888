import { readFileSync } from 'node:fs';
import { connectHttp } from '#server/testing/clients.ts';
import { expect, previews, test } from '../support/test.ts';
import { percentile } from './percentile.ts';

const REGIONS = ['North', 'South', 'East', 'West'];
const PRODUCTS = Array.from({ length: 40 }, (_, at) => `Product ${at}`);
const CHANGES = 40;

function ordersCsv(rows: number): string {
  let seed = 1;
  const below = (limit: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const lines = Array.from({ length: rows }, (_, at) => {
    const day = new Date(Date.UTC(2022, 0, 1 + below(1095))).toISOString().slice(0, 10);
    const who = [
      `Customer ${below(5000)}`,
      REGIONS[below(4)],
      ['Online', 'Shop', 'Partner'][below(3)],
      PRODUCTS[below(40)],
    ];
    return [`A-${at}`, day, ...who, 1 + below(9), `${below(30)}%`, `$${below(90_000) / 100}`].join();
  });
  return ['Order,Date,Customer,Region,Channel,Product,Quantity,Discount,Revenue', ...lines].join('\n');
}

/** The most memory that a process has had, in MB. Only Linux tells. */
function peakMemory(pid: number): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const FILTERS = {
  select: (at: number) => ({ region: REGIONS[at % 4] }),
  'date range': (at: number) => ({
    date_from: `2022-${String(1 + (at % 12)).padStart(2, '0')}-${10 + (at % 17)}`,
  }),
  search: (at: number) => ({ search: `customer ${at}` }),
};

for (const rows of [100, 10_000, 100_000, 500_000]) {
  test(`${rows} rows`, async ({ page, studio }) => {
    test.setTimeout(240_000);
    const buffer = Buffer.from(ordersCsv(rows));
    const idle = peakMemory(studio.pid);
    const importing = timed(async () => {
      const headers = { 'content-type': 'application/octet-stream' };
      expect(
        (await fetch(`${studio.url}/api/datasets`, { method: 'POST', headers, body: buffer })).status,
      ).toBe(200);
    });
    const waits = await waitsDuring(importing, `${studio.url}/api/health`);
    const grown = peakMemory(studio.pid) - idle;

    await page.goto('/');
    await page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name: 'Data' }).click();
    await page.getByLabel('Data file').setInputFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer });
    await expect(previews(page).iframe.getByText(rows.toLocaleString('en'), { exact: true })).toBeVisible({
      timeout: 60_000,
    });
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    const [{ id }] = (await (await fetch(`${studio.url}/api/projects`)).json()).projects;
    await page.close();

    const client = await connectHttp(`${studio.url}/mcp/${id}`);
    const [{ uri }] = (await client.listResources()).resources;
    const [{ text: html }] = (await client.readResource({ uri })).contents;
    const lines = [
      `${rows} rows, ${(buffer.length / 2 ** 20).toFixed(1)} MB: import ${Math.round(await importing)} ms, +${Math.round(grown)} MB`,
      `another request waits at most ${Math.round(Math.max(...waits))} ms; HTML ${Buffer.byteLength(html)} bytes`,
    ];

    for (const [name, filter] of Object.entries(FILTERS)) {
      const times: number[] = [];
      for (let at = 0; at < CHANGES; at++) {
        const call = async () =>
          expect(
            (await client.callTool({ name: 'show_orders', arguments: filter(at) })).content[0].text,
          ).toContain('Filtered to');
        times.push(await timed(call));
      }
      lines.push(
        `${name}: first ${Math.round(times[0])} ms, median ${percentile(times, 0.5)} ms, p95 ${percentile(times, 0.95)} ms`,
      );
    }
    console.log(lines.join('\n  '));
    await client.close();
  });
}

/** How long a small request takes, again and again until some work is done. */
async function waitsDuring(work: Promise<unknown>, url: string): Promise<number[]> {
  const waits: number[] = [];
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50, 'paused'));
  do waits.push(await timed(() => fetch(url).then((reply) => reply.text())));
  while ((await Promise.race([work, pause()])) === 'paused');
  return waits;
}
