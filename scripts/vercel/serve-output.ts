import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse, request as send } from 'node:http';
import { join } from 'node:path';
import { type Listening, listen } from '#server/engine/transports/listen.ts';
import { cleanEnv } from '#server/testing/processes.ts';
import { followRoutes } from '#server/vercel/testing/follow-routes.ts';
import { launcher } from './build-output.ts';

/** Serves a build's output: its function in a new process, behind a stand-in for Vercel's router. */
export async function serveOutput(output: string, env: Record<string, string> = {}): Promise<Listening> {
  const readJson = (file: string) => JSON.parse(readFileSync(join(output, file), 'utf8'));
  const { routes } = readJson('config.json');
  const cwd = join(output, 'functions/api/index.func');
  const { handler } = readJson('functions/api/index.func/.vc-config.json');

  const child = fork(launcher(), {
    cwd,
    execArgv: [],
    env: cleanEnv({ VERCEL_DEV_ENTRYPOINT: handler, ...env }),
  });
  const exited = once(child, 'exit');
  const [{ port }] = await Promise.race([
    once(child, 'message'),
    exited.then(() => Promise.reject(new Error('The function did not start.'))),
  ]);

  const fileAt = (path: string) => join(output, 'static', path);
  const isFile = (path: string) => statSync(fileAt(path), { throwIfNoEntry: false })?.isFile() ?? false;
  const server = createServer((request, response) => {
    const { headers, target } = followRoutes(
      routes,
      new URL(request.url ?? '', 'http://any').pathname,
      isFile,
    );
    if (target === '/api') forward(request, response, port);
    else if (target && isFile(target)) response.writeHead(200, headers).end(readFileSync(fileAt(target)));
    else response.writeHead(404).end();
  });

  const { url, close } = await listen(server, { host: '127.0.0.1', port: 0 });
  return {
    url,
    async close() {
      child.kill('SIGKILL');
      await Promise.all([exited, close()]);
    },
  };
}

function forward(request: IncomingMessage, response: ServerResponse, port: number): void {
  const headers = { ...request.headers, 'x-forwarded-host': request.headers.host };
  const sent = send(
    { host: '127.0.0.1', port, method: request.method, path: request.url, headers },
    (reply) => reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
  );
  request.pipe(sent).on('error', () => response.destroy());
}
