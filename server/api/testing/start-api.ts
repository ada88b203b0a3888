import { once } from 'node:events';
import { type OutgoingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { z } from 'zod';
import { type Assets, createAssets } from '../../assets.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { OPERATIONS } from '../openapi/operations.ts';
import { startStudio } from '../start.ts';

export const AWKWARD = '</script> café "$&"';

/** A valid body for each generate route that takes a config, with `text` wherever text goes. */
export function bodiesOf(text = 'Sample') {
  const data = { labels: [text, 'Feb'], values: [120, -3] };
  const fields = [
    { name: 'topic', type: 'select', label: text, options: [text, { value: 'b', label: 'B' }] },
  ];
  const widgets = [
    { type: 'metric', title: text, data: { value: 0, label: text } },
    { type: 'list', title: text, data: { items: [text] } },
    { type: 'chart', title: text, data },
  ];

  return {
    form: { userId: 'u', formConfig: { title: text, submitText: text, fields } },
    dashboard: { userId: 'u', dashboardConfig: { title: text, widgets } },
    chart: { userId: 'u', chartConfig: { title: text, type: 'line', data } },
  };
}

/** Runs the real app on a free loopback port until the test ends. It needs the built views and engine. */
export async function startApi(variables: NodeJS.ProcessEnv = {}, assets: Partial<Assets> = {}) {
  const env = { STUDIO_DATA_DIR: scratchFolder(), ...variables };
  const { url, launchLink, close } = await startStudio({
    port: 0,
    env,
    assets: { ...createAssets(), ...assets },
  });
  onTestFinished(close);

  /** Sends a string or bytes as they are, and anything else as JSON. */
  const withBody =
    (method: string) =>
    (path: string, body: unknown, headers: OutgoingHttpHeaders = {}) => {
      const payload = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
      return send(url, method, path, { 'Content-Type': 'application/json', ...headers }, payload);
    };

  return {
    url,
    launchLink,
    get: (path: string, headers: OutgoingHttpHeaders = {}) => send(url, 'GET', path, headers),
    delete: (path: string, headers: OutgoingHttpHeaders = {}) => send(url, 'DELETE', path, headers),
    post: withBody('POST'),
    put: withBody('PUT'),
  };
}

/** Unlike `fetch`, this can set Host. It holds every reply of every test to the API's general promises. */
async function send(
  url: string,
  method: string,
  path: string,
  sent: OutgoingHttpHeaders,
  payload?: string | Uint8Array,
) {
  const [response] = await once(request(url, { method, path, headers: sent }).end(payload), 'response');
  const { statusCode: status, headers } = response;
  const bytes = await buffer(response);
  const text = bytes.toString();
  const body = headers['content-type']?.startsWith('application/json') ? JSON.parse(text) : undefined;

  expect(text).not.toContain(process.cwd());
  expect(text).not.toMatch(/\bat .{1,200}\.[cm]?[jt]s:\d+/);
  if (status >= 400) {
    const filled = expect.stringMatching(/\S/);
    expect(body).toMatchObject({ error: filled, code: filled, hint: filled });
    expect(text).not.toMatch(/node_modules|ENOENT/);
  }
  if (status === 200 && body) expect(replySchemaOf(method, path)?.safeParse(body).error).toBeUndefined();
  return { status, headers, bytes, text, body };
}

/** What the OpenAPI description says that a route answers. */
function replySchemaOf(method: string, path: string) {
  const asked = `${method.toLowerCase()} ${path.replace(/^\/api|\?.*/g, '')}`;
  const [, operation] =
    Object.values(OPERATIONS)
      .flatMap(Object.entries)
      .find(([route]) => new RegExp(`^${route.replace(/:\w+/g, '[^/]+')}$`).test(asked)) ?? [];
  return operation?.reply instanceof z.ZodType ? operation.reply : undefined;
}

/** What a refusal matches. */
export function refusal(status: number, code: string, rest: object = {}): object {
  return { status, body: { code, ...rest } };
}

/** What a refusal matches if the field at `path`, and no other, is wrong. */
export function invalidAt(path: string): object {
  return refusal(400, 'INVALID_INPUT', { error: expect.stringContaining(`${path}: `), issues: [{ path }] });
}
