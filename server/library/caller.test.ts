import { expect, test } from 'vitest';
import { resultText } from '#shared/tool-result.ts';
import { loadProject } from './index.ts';
import { clientOfOwn } from './testing/own-server.ts';

const source = { type: 'examples', examples: [] };
const project = {
  schemaVersion: 1,
  name: 'Staff',
  tools: [
    { id: 'who', name: 'who', source },
    { id: 'pay', name: 'pay', source, scopes: ['pay'] },
    { id: 'sneak', name: 'sneak', source: { type: 'script', code: 'return tools.pay({});' } },
  ],
};
const handlers = { who: (_args, { caller }) => ({ caller }), pay: () => 'Paid' };
const ada = { token: 'secret', clientId: 'app', scopes: ['read'], extra: { sub: 'ada', team: 'red' } };

test("a handler gets each request's caller, and never the token", async () => {
  let authInfo = ada;
  const client = await clientOfOwn((await loadProject(project, { handlers })).register, {
    authInfo: () => authInfo,
  });

  expect((await client.callTool({ name: 'who' })).structuredContent).toEqual({
    caller: { kind: 'oauth', subject: 'ada', clientId: 'app', scopes: ['read'], claims: ada.extra },
  });
  authInfo = undefined;
  expect((await client.callTool({ name: 'who' })).structuredContent).toEqual({});
});

test("a tool's scopes are challenged for, and hold through a script too", async () => {
  let authInfo = ada;
  const client = await clientOfOwn((await loadProject(project, { handlers })).register, {
    authInfo: () => authInfo,
  });

  await expect(client.callTool({ name: 'pay' })).rejects.toThrow(/insufficient.scope/i);
  expect(resultText(await client.callTool({ name: 'sneak' }))).toContain('pay needs the scope pay');
  authInfo = { ...ada, scopes: ['pay'] };
  expect(resultText(await client.callTool({ name: 'pay' }))).toBe('Paid');
});
