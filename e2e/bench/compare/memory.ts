import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Pool } from 'undici';
import { startListening } from '#server/testing/processes.ts';
import { BUDGET_DASHBOARD, BUDGET_FORM } from '#shared/testing/budget-views.ts';
import { CLI, median, type Row } from './measure.ts';

const AT_ONCE = 4;
const USERS = 1000;
const UNLIMITED = '1000000000';

/** The studio's resident memory, after some calls and after ten times as many. */
export async function measureMemory(folder: string): Promise<Row[]> {
  const studio = await startListening([CLI, '--port', '0'], folder, {
    STUDIO_DATA_DIR: join(folder, 'studio'),
    MCP_RATE_LIMIT_GENERATE_PER_MIN: UNLIMITED,
    MCP_RATE_LIMIT_STORE_PER_MIN: UNLIMITED,
  });
  const pool = new Pool(studio.url, { connections: AT_ONCE });
  let sent = 0;

  async function post(path: string, body: object) {
    const headers = { 'content-type': 'application/json' };
    const reply = await pool.request({
      path: `/api/${path}`,
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    const text = await reply.body.text();
    if (reply.statusCode !== 200) throw new Error(`${path} failed: ${text}`);
  }

  /** Every other call generates, and the rest store a submission. */
  async function sendUntil(count: number) {
    while (sent < count) {
      const at = sent++;
      const userId = `user-${Math.floor(at / 2) % USERS}`;
      if (at % 2)
        await post('store-data', {
          userId,
          data: { kind: 'form-submit', values: { name: `Name ${at}`, topic: 'Sales' } },
        });
      else
        await (at % 4
          ? post('generate-form', { userId, ...BUDGET_FORM })
          : post('generate-dashboard', { userId, ...BUDGET_DASHBOARD }));
    }
  }

  /** Memory rises and falls with each collection, so this is its median over the last thousand calls. */
  async function megabytesAt(count: number) {
    const samples = [];
    for (let until = count - 1000; until <= count; until += 100) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => sendUntil(until)));
      samples.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(studio.pid)])) / 1024);
    }
    return median(samples);
  }

  try {
    const theirs = await megabytesAt(5000);
    const ours = await megabytesAt(50_000);
    return [
      {
        measure: 'Studio memory after 50,000 calls',
        unit: 'MB',
        ours,
        theirs,
        beside: 'after 5,000',
        most: 1.2,
      },
    ];
  } finally {
    await pool.close();
    await studio.stop();
  }
}
