import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSettings } from './settings.ts';

it('listens on loopback with the documented limits by default', () => {
  expect(readSettings({})).toMatchObject({
    host: '127.0.0.1',
    port: 3001,
    allowedHosts: new Set(['localhost', '127.0.0.1', '[::1]']),
    maxHtmlBytes: 786_432,
    components: { maxCount: 2000 },
    users: { maxUsers: 500, maxSubmissions: 50 },
    perMinute: { generate: 45, store: 180, suggest: 60, studio: 6000 },
  });
});

it('reads exactly the variables in .env.example, whose values are the defaults', () => {
  const text = readFileSync(new URL('../../.env.example', import.meta.url), 'utf8');
  const lines = text.matchAll(/^(\w+)=(.*)$/gm);
  const example = Object.fromEntries([...lines].map(([, name, value]) => [name, value]));
  const read = new Set<PropertyKey>();
  const watched = new Proxy(example, { get: (env, name) => read.add(name) && env[name] });

  const { env: _env, launchToken: _token, ...settings } = readSettings(watched);

  expect(readSettings({})).toMatchObject(settings);
  expect([...read].filter((name) => !name.startsWith('VERCEL')).sort()).toEqual(
    [...text.matchAll(/^(?:# )?(\w+)=/gm)].map(([, name]) => name).sort(),
  );
});

it('takes a blank variable as unset, and a given port before PORT', () => {
  expect(readSettings({ PORT: ' ' }).port).toBe(3001);
  expect(readSettings({ PORT: ' 8080 ' }).port).toBe(8080);
  expect(readSettings({ PORT: '8080' }, { port: 0 }).port).toBe(0);
});

it.each([1024, 10_000_000])('accepts an HTML limit of %i', (limit) => {
  expect(readSettings({ MCP_MAX_HTML_BYTES: String(limit) }).maxHtmlBytes).toBe(limit);
});

it.each([
  ['PORT', '65536'],
  ['MCP_MAX_HTML_BYTES', '1023'],
  ['MCP_MAX_HTML_BYTES', '10000001'],
  ['MCP_MAX_UI_COMPONENTS', '0'],
  ['MCP_MAX_USER_DATA_KEYS', '-1'],
  ['MCP_MAX_SUBMISSIONS_PER_USER', '2.5'],
  ['MCP_RATE_LIMIT_GENERATE_PER_MIN', 'many'],
  ['STUDIO_ALLOWED_HOSTS', 'https://studio.test/'],
])('refuses %s=%s, naming both', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} .*"${value}"`));
});

it('allows listed names in any case, with or without a port', () => {
  const { allowedHosts } = readSettings({ STUDIO_ALLOWED_HOSTS: 'Studio.test:8443, other.test 2001:db8::1' });
  expect([...allowedHosts].slice(3)).toEqual(['studio.test', 'other.test', '[2001:db8::1]']);
});

it.each([
  ['192.0.2.7', ['192.0.2.7']],
  ['Studio.test', ['studio.test']],
  ['[2001:db8::1]', ['[2001:db8::1]']],
  ['0.0.0.0', []],
  ['::', []],
])('allows the address that it prints when the host is %s', (host, added) => {
  expect([...readSettings({}, { host }).allowedHosts].slice(3)).toEqual(added);
});
