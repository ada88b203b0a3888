import { generateKeyPair, UnsecuredJWT } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { connectHttp } from '../../testing/clients.ts';
import { addTool, engineOf } from '../testing/engine-of.ts';
import { callOf, MCP_HEADERS, post, postModern, serveEngine } from '../testing/serve-engine.ts';
import { AUDIENCE, startIssuer } from './testing/issuer.ts';

const METADATA = 'resource_metadata="https://tools.example/.well-known/oauth-protected-resource/mcp"';
const EXAMPLES = { type: 'examples', examples: [] };
const CITY = { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] };
const UPSTREAM = { id: 'up', name: 'up', type: 'command', command: 'never-run' };

const EDITS = [
  { op: 'add', parent: 'connections', value: UPSTREAM },
  addTool('who', EXAMPLES),
  addTool('write', EXAMPLES, { scopes: ['notes:read', 'notes:write'] }),
  addTool('compose', { type: 'script', code: 'return tools.write({});' }),
  addTool(
    'renamed',
    { type: 'upstream', connection: 'up', tool: 'own', ui: 'ui://up/a' },
    { scopes: ['up'] },
  ),
  addTool('ask', EXAMPLES, { elicit: true, inputSchema: CITY }),
];

async function served(env = {}) {
  const issuer = await startIssuer();
  const write = vi.fn((_args, { caller }) => ({ by: caller.subject }));
  const handlers = { write, who: (_args, { caller }) => caller, ask: (args) => args };
  const { engine } = engineOf(emptyProject(), EDITS, { handlers });
  return { issuer, engine, write, ...(await serveEngine(engine, { ...issuer.env, ...env })) };
}

test('a token that is wrong in any way gets 401, with the reason and the way to a good one', async () => {
  const { url, issuer } = await served();
  const now = Math.floor(Date.now() / 1000);
  const claims = { iss: issuer.env.MCP_OAUTH_ISSUER, aud: AUDIENCE, exp: now + 600 };
  const stranger = (await generateKeyPair('ES256')).privateKey;

  for (const [token, reason] of [
    ['nonsense', 'not a JWT'],
    [await issuer.token({}, {}, stranger), 'not a JWT signed'],
    [await issuer.token({}, { kid: undefined }, stranger), 'not a JWT signed'],
    [await issuer.token({}, { kid: 'unknown' }), 'not a JWT signed'],
    [await issuer.token({}, { alg: 'HS256' }, new Uint8Array(32)), 'not a JWT signed'],
    [new UnsecuredJWT(claims).encode(), 'not a JWT signed'],
    [await issuer.token({ exp: now - 1 }), 'expired'],
    [await issuer.token({ exp: now - 600 }), 'expired'],
    [await issuer.token({ exp: undefined }), 'no expiry'],
    [await issuer.token({ nbf: now + 300 }), 'not valid yet'],
    [await issuer.token({ iss: 'https://other.example' }), 'another issuer'],
    [await issuer.token({ aud: 'https://other.example/mcp' }), 'another audience'],
    [await issuer.token({ aud: undefined }), 'another audience'],
  ]) {
    const { status, challenge } = await post(url, callOf('who'), token);
    expect([status, challenge]).toEqual([401, expect.stringContaining(reason)]);
    expect(challenge).toMatch(/^Bearer error="invalid_token", /);
    expect(challenge).toContain(METADATA);
  }
  expect(await post(url, callOf('who'))).toMatchObject({ status: 401, challenge: `Bearer ${METADATA}` });
  expect((await post(url, callOf('who'), await issuer.token({}, { kid: undefined }))).status).toBe(200);
});

test('a token that was good is refused once it has expired', async () => {
  const { url, issuer } = await served();
  const token = await issuer.token();
  expect((await post(url, callOf('who'), token)).status).toBe(200);

  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 601_000);
  onTestFinished(() => clock.mockRestore());
  expect((await post(url, callOf('who'), token)).status).toBe(401);
});

test('both metadata addresses and /health are open', async () => {
  const { url, issuer } = await served();
  for (const path of ['', '/mcp']) {
    expect(await (await fetch(`${url}/.well-known/oauth-protected-resource${path}`)).json()).toEqual({
      resource: AUDIENCE,
      authorization_servers: [issuer.env.MCP_OAUTH_ISSUER],
      bearer_methods_supported: ['header'],
      scopes_supported: ['notes:read', 'notes:write', 'up'],
    });
  }
  expect((await fetch(`${url}/health`)).status).toBe(200);
});

test('with an id for an audience, the resource is the address that was called', async () => {
  const { url, issuer } = await served({ MCP_OAUTH_AUDIENCE: 'api://tools' });
  const address = `${url}/.well-known/oauth-protected-resource/mcp`;
  expect((await post(url, callOf('who'))).challenge).toContain(address);
  expect((await (await fetch(address)).json()).resource).toBe(`${url}/mcp`);
  expect((await post(url, callOf('who'), await issuer.token({ aud: 'api://tools' }))).status).toBe(200);
});

test.each([
  ['legacy', {}],
  ['legacy', { elicitation: {} }],
  ['auto', {}],
] as const)('a handler sees the caller of a %s client with %j', async (era, capabilities) => {
  const { url, issuer, logged } = await served();
  const token = await issuer.token({ scp: ['a', 'b'], team: 'red' });
  const client = await connectHttp(`${url}/mcp`, era, { authorization: `Bearer ${token}` }, { capabilities });
  onTestFinished(() => client.close());

  expect((await client.callTool({ name: 'who' })).structuredContent).toMatchObject({
    kind: 'oauth',
    subject: 'user-1',
    clientId: 'app',
    scopes: ['a', 'b'],
    claims: { team: 'red' },
  });
  expect(logged).toContainEqual(expect.objectContaining({ tool: 'who', caller: 'user-1', client: 'app' }));
  expect(JSON.stringify(logged)).not.toContain(token);
});

test('a missing scope is refused in each era, in a batch, and under the name that another server uses', async () => {
  const { url, issuer, write } = await served();
  const token = await issuer.token({ scope: 'notes:read' });
  const refusal = (scope: string) => ({
    status: 403,
    challenge: `Bearer error="insufficient_scope", scope="${scope}", ${METADATA}`,
  });

  const both = refusal('notes:read notes:write');
  expect(await post(url, callOf('write'), token)).toMatchObject(both);
  expect(await postModern(url, { name: 'write' }, token)).toMatchObject(both);
  expect(await post(url, [callOf('who'), callOf('write', {}, 2)], token)).toMatchObject(both);
  for (const name of ['renamed', 'own'])
    expect(await post(url, callOf(name), token)).toMatchObject(refusal('up'));
  expect((await post(url, callOf('compose'), token)).text).toContain('needs the scope notes:write');
  expect(write).not.toHaveBeenCalled();

  const whole = await issuer.token({ scope: 'notes:write notes:read' });
  for (const name of ['write', 'compose'])
    expect((await post(url, callOf(name), whole)).text).toContain('user-1');
});

test('a key that is set beside OAuth opens every tool', async () => {
  const { url, write } = await served({ MCP_API_KEY: 'secret\n' });
  expect((await post(url, callOf('write'), 'secret')).status).toBe(200);
  expect(write.mock.calls[0][1].caller).toEqual({ kind: 'key', scopes: [], claims: {} });
});

test('keys that cannot be fetched give 503, and the server recovers', async () => {
  for (const isNamed of [false, true]) {
    const issuer = await startIssuer();
    const env = { ...issuer.env, MCP_OAUTH_JWKS_URL: isNamed ? `${issuer.url}/keys` : '' };
    const { url, logged } = await serveEngine(engineOf(emptyProject(), EDITS).engine, env);
    const status = async () => (await post(url, callOf('who'), await issuer.token())).status;

    issuer.state.isDown = true;
    expect(await status()).toBe(503);
    expect(logged[0].reason).toMatch(/status 502|Expected 200/);
    issuer.state.isDown = false;
    expect(await status()).toBe(200);
    const fetched = issuer.requests.length;
    expect([await status(), issuer.requests.length]).toEqual([200, fetched]);
  }
});

test('an issuer that is misnamed or on plain HTTP is pointed out', async () => {
  const { engine, issuer } = await served();
  const env = { ...issuer.env, MCP_OAUTH_ISSUER: `${issuer.env.MCP_OAUTH_ISSUER}/` };
  const { url, logged } = await serveEngine(engine, env);
  expect((await post(url, callOf('who'), await issuer.token())).status).toBe(503);
  expect(logged[0].reason).toContain('must match exactly');
  await expect(serveEngine(engine, { ...env, MCP_OAUTH_ISSUER: 'http://issuer.invalid' })).rejects.toThrow(
    'MCP_OAUTH_ISSUER must be an https://',
  );
});

test('only its caller can answer a waiting question, with any of their tokens', async () => {
  const { url, issuer } = await served();
  const { requestState } = JSON.parse(
    (await postModern(url, { name: 'ask' }, await issuer.token())).text,
  ).result;
  const inputResponses = { question: { action: 'accept', content: { city: 'Oslo' } } };
  const answer = async (claims: object) =>
    (await postModern(url, { name: 'ask', requestState, inputResponses }, await issuer.token(claims))).text;

  expect(await answer({ sub: 'user-2' })).toContain('expired');
  expect(await answer({ jti: 'renewed' })).toContain('Oslo');
});

test("another caller's use of a session id neither answers nor ends it", async () => {
  const { url, issuer } = await served();
  const [mine, theirs] = [await issuer.token(), await issuer.token({ sub: 'user-2' })];
  const params = {
    protocolVersion: '2025-11-25',
    clientInfo: { name: 'test', version: '1' },
    capabilities: { elicitation: {} },
  };
  const opened = await post(url, { jsonrpc: '2.0', id: 0, method: 'initialize', params }, mine);
  const session = { 'mcp-session-id': opened.headers.get('mcp-session-id') };
  const as = (token: string) => ({ ...MCP_HEADERS, ...session, authorization: `Bearer ${token}` });

  const call = await fetch(`${url}/mcp`, {
    method: 'POST',
    headers: as(mine),
    body: JSON.stringify(callOf('ask')),
  });
  const events = call.body.pipeThrough(new TextDecoderStream()).getReader();
  const next = async () => JSON.parse(/data: (.*)/.exec((await events.read()).value)[1]);
  const { id } = await next();
  const answer = (city: string, token: string) =>
    post(url, { jsonrpc: '2.0', id, result: { action: 'accept', content: { city } } }, token, session);

  await answer('Bergen', theirs);
  await (await fetch(`${url}/mcp`, { method: 'DELETE', headers: as(theirs) })).text();
  await answer('Oslo', mine);
  expect((await next()).result.structuredContent).toEqual({ city: 'Oslo' });
});
