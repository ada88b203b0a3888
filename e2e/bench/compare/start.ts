import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { cleanEnv } from '#server/testing/processes.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { BUDGET_DASHBOARD } from '#shared/testing/budget-views.ts';
import { exampleServer } from '../../support/with-servers.ts';
import { exported, inTurns, type Row } from './measure.ts';

const HELLO = {
  protocolVersion: '2025-11-25',
  capabilities: {},
  clientInfo: { name: 'bench', version: '1' },
};

/** From spawning a server to its first list of tools, over stdio. */
export async function timeStart(folder: string): Promise<Row[]> {
  const scripts = [
    exported(projectFromDraft(draftFromConfig(BUDGET_DASHBOARD)), folder),
    exampleServer('budget-allocator'),
  ];
  const [ours, theirs] = await inTurns(
    21,
    scripts.map((script) => () => firstList(script)),
  );
  return [
    {
      measure: 'Export: spawn to first `tools/list`',
      unit: 'ms',
      ours,
      theirs,
      beside: 'budget-allocator',
      most: 0.6,
    },
  ];
}

async function firstList(script: string): Promise<number> {
  const start = performance.now();
  const server = spawn(process.execPath, [script, '--stdio'], {
    env: cleanEnv(),
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const send = (message: object) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);

  send({ id: 1, method: 'initialize', params: HELLO });
  await lines.next();
  send({ method: 'notifications/initialized' });
  send({ id: 2, method: 'tools/list' });
  const { value } = await lines.next();
  const took = performance.now() - start;

  server.kill();
  await once(server, 'exit');
  if (!JSON.parse(value).result.tools.length) throw new Error(`${script} listed no tools.`);
  return took;
}
