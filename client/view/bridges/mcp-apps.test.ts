import { McpUiInitializeRequestSchema } from '@modelcontextprotocol/ext-apps';
import { afterEach, expect, test, vi } from 'vitest';
import { connect } from './mcp-apps.ts';

afterEach(() => vi.unstubAllGlobals());

function connected() {
  const sent: Record<string, unknown>[] = [];
  const parent = { postMessage: (message) => sent.push(message) };
  let listener: (event: object) => void;
  vi.stubGlobal('window', {});
  vi.stubGlobal('parent', parent);
  vi.stubGlobal('addEventListener', (_type, added) => {
    listener = added;
  });

  const onCall = vi.fn();
  const { host } = connect({ displayModes: ['inline'], onCall, onContext() {} });
  const receive = (message: object, source: object = parent) =>
    listener({ source, data: { jsonrpc: '2.0', ...message } });
  return { host, sent, onCall, receive };
}

const RESULT = { method: 'ui/notifications/tool-result', params: { content: [] } };

test('it says that it is initialized only once the host has accepted a valid handshake', async () => {
  const { host, sent, receive } = connected();
  expect(McpUiInitializeRequestSchema.parse(sent[0]).params).toEqual(sent[0].params);
  await expect(host.callTool('early', {})).rejects.toThrow('not connected');
  expect(sent).toHaveLength(1);

  receive({ id: sent[0].id, result: {} });
  await host.ready;
  expect(sent.map(({ method }) => method)).toEqual(['ui/initialize', 'ui/notifications/initialized']);
});

test('a refused handshake is not followed by anything', async () => {
  const { host, sent, receive } = connected();
  receive({ id: sent[0].id, error: { code: -32602, message: 'Bad version' } });
  await expect(host.ready).rejects.toThrow('Bad version');
  expect(sent).toHaveLength(1);
});

test('it takes a result that comes before the handshake is over, and only from its parent', () => {
  const { onCall, receive } = connected();
  receive(RESULT, {});
  expect(onCall).not.toHaveBeenCalled();
  receive(RESULT);
  expect(onCall).toHaveBeenCalledWith(expect.objectContaining({ result: RESULT.params }));
});
