import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createAssets } from '../../assets.ts';
import { listen } from '../../engine/transports/listen.ts';
import { createHandler } from '../handler.ts';

/** Serves the function until the test ends. With `alwaysCold`, each request gets a new instance. */
export async function startFunction(env: NodeJS.ProcessEnv = {}, { alwaysCold = false } = {}) {
  const assets = createAssets();
  const instances: ReturnType<typeof createHandler>[] = [];
  const server = createServer(async (request, response) => {
    if (alwaysCold || instances.length === 0)
      instances.unshift(createHandler({ VERCEL: '1', ...env }, assets));
    const [instance] = instances;
    await addHelpers(request, response);
    await instance?.handle(request, response);
  });

  const { url, close } = await listen(server, { host: '127.0.0.1', port: 0 });
  onTestFinished(async () => {
    await close();
    await Promise.all(instances.map((each) => each.close()));
  });
  return url;
}

/** As Vercel does, it reads the body first. Its helpers throw here, since none may be used. */
async function addHelpers(request: IncomingMessage, response: ServerResponse) {
  const unused = () => {
    throw new Error('A helper was used.');
  };
  if (request.headers['content-type']) {
    const copy = new PassThrough().end(await buffer(request));
    request.read = copy.read.bind(copy);
  }
  for (const name of ['body', 'query'])
    Object.defineProperty(request, name, { get: unused, configurable: true });
  Object.assign(response, { send: unused, json: unused, status: unused });
}
