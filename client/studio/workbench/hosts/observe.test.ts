import { afterEach, expect, test, vi } from 'vitest';
import type { Standard } from '#shared/resource/standards.ts';
import { observe } from './observe.ts';
import { viewError, violation } from './running-findings.ts';
import type { Line } from './traffic.ts';

afterEach(() => vi.useRealTimers());

function watched(standard: Standard = 'mcp-apps') {
  const seen = { lines: [] as Line[], rules: [] as string[] };
  const observer = observe({
    page: { html: '', csp: {}, standard },
    log: (line) => seen.lines.push(line),
    report: (findings) => {
      seen.rules = findings.map(({ rule }) => rule);
    },
    onHeight() {},
  });
  return { observer, seen };
}

const rpc = (message: object) => ({ jsonrpc: '2.0', ...message });

test.each([
  ['mcp-apps', rpc({ id: 1, method: 'ui/open-link', params: { url: 'https://a.test' } }), undefined],
  ['mcp-apps', rpc({ id: 1, method: 'tools/call', params: { name: 'a' } }), undefined],
  [
    'mcp-apps',
    rpc({ id: 1, method: 'ui/message', params: { role: 'user', content: 'Hi' } }),
    'params.content',
  ],
  ['mcp-apps', rpc({ id: 1, method: 'initialize' }), 'ui/initialize, not initialize'],
  ['mcp-apps', rpc({ id: 1, method: 'tools/list' }), 'cannot send tools/list'],
  ['mcp-apps', { type: 'prompt', payload: { prompt: 'Hi' } }, 'This is Classic MCP-UI'],
  ['openai', rpc({ id: 1, method: 'ui/initialize' }), 'This is MCP Apps'],
  ['mcp-ui', { type: 'tool', payload: { toolName: 'a' } }, undefined],
  ['mcp-ui', { type: 'tool', payload: { name: 'a' } }, 'payload.toolName'],
  ['mcp-ui', { hello: 1 }, 'ignore this message'],
  ['mcp-apps', { id: 1, method: 'ui/initialize' }, 'lacks "jsonrpc"'],
] as const)('under %s, %j has the fault %s', (standard, message, fault) => {
  const { observer, seen } = watched(standard);
  observer.message('view', message);

  expect(seen.lines.map(({ problem }) => problem)).toEqual([fault && expect.stringContaining(fault)]);
  expect(seen.rules).toEqual(fault ? ['message-invalid'] : []);
});

test("a reply is named after its own side's request, and timed", () => {
  vi.useFakeTimers();
  const { observer, seen } = watched();
  observer.message('view', rpc({ id: 1, method: 'tools/call' }));
  observer.message('host', rpc({ id: 1, method: 'ping' }));
  vi.advanceTimersByTime(40);
  observer.message('host', rpc({ id: 1, error: { message: 'No' } }));

  expect(seen.lines.at(-1)).toMatchObject({ name: 'tools/call error', tookMs: 40, problem: 'No' });
});

test('a missing handshake is reported, and taken back if it comes late', () => {
  vi.useFakeTimers();
  const { observer, seen } = watched();
  observer.loaded();
  vi.runAllTimers();
  expect(seen.rules).toEqual(['handshake-incomplete']);

  observer.ready();
  expect(seen.rules).toEqual([]);
});

test('a view that has started but gives no height is reported', () => {
  vi.useFakeTimers();
  const { observer, seen } = watched();
  observer.loaded();
  observer.ready();
  vi.runAllTimers();
  expect(seen.rules).toEqual(['height-unreported']);
});

test('a blocked eval is logged but is no finding, and a repeated fault is one finding', () => {
  const { observer, seen } = watched();
  for (const blocked of ['eval', 'https://a.test/1', 'https://a.test/2'])
    observer.trouble({ kind: 'violation', directive: 'script-src', blocked });

  expect(seen.lines).toHaveLength(3);
  expect(seen.rules).toEqual(['csp-violation']);
});

test('a relative address is named as one, and the studio is not offered as an origin to declare', () => {
  const finding = violation(
    'script-src-elem',
    'http://127.0.0.1:3001/assets/app.js',
    'http://127.0.0.1:3001',
  );
  expect(finding).toMatchObject({
    rule: 'relative-address',
    message: expect.stringContaining('/assets/app.js'),
  });
  expect(JSON.stringify(finding)).not.toContain('127.0.0.1');
});

test('a view that reads window.openai is told that the host lacks it, only if it does', () => {
  const thrown = "Cannot read properties of undefined (reading 'toolOutput')";
  expect(viewError(thrown, 'mcp-apps').fix).toContain('window.openai');
  expect(viewError(thrown, 'openai').fix).not.toContain('window.openai');
});

test('JSON that is posted as a string is a finding, and other text is not', () => {
  const { observer, seen } = watched();
  observer.text('setImmediate$0.5');
  expect(seen.lines).toEqual([]);
  observer.text('{"jsonrpc":"2.0"}');
  expect(seen.rules).toEqual(['message-invalid']);
});

test('a call is logged with its tool, and a failed result with its reason', () => {
  const { observer, seen } = watched();
  observer.message('view', rpc({ id: 1, method: 'tools/call', params: { name: 'save' } }));
  observer.message(
    'host',
    rpc({ id: 1, result: { isError: true, content: [{ type: 'text', text: 'Full' }] } }),
  );
  observer.called(2, 'callTool', ['load', {}]);
  expect(seen.lines).toMatchObject([{ detail: 'save' }, { problem: 'Full' }, { detail: 'load' }]);
});
