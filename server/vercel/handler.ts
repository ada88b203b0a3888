import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { ApiErrorBody } from '#shared/api/types.ts';
import { messageOf } from '#shared/error-message.ts';
import { createApp } from '../api/app.ts';
import { readSettings } from '../api/settings.ts';
import { openPlatform } from '../api/start.ts';
import type { Assets } from '../assets.ts';
import { lazy } from '../engine/lazy.ts';
import { asItArrived } from './as-it-arrived.ts';

export interface Handler {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

/** The API as a function, started by its first request. It needs no database to start, so it outlasts an outage. */
export function createHandler(env: NodeJS.ProcessEnv, assets: Assets): Handler {
  const started = lazy(async () => {
    const platform = await openPlatform(readSettings(env), assets, 'on first use');
    const app: RequestListener = createApp(platform);
    platform.sweep().catch((error) => platform.log(`Unused datasets were not removed: ${messageOf(error)}`));
    return { app, close: platform.close };
  });

  return {
    handle: (request, response) =>
      started().then(
        ({ app }) => app(asItArrived(request, response), response),
        (error: unknown) => refuse(response, error),
      ),
    close: () =>
      started().then(
        ({ close }) => close(),
        () => {},
      ),
  };
}

/** Only a wrong setting stops the start. Its message names the variable, and holds no secret. */
function refuse(response: ServerResponse, error: unknown): void {
  console.error(error);
  const body: ApiErrorBody = {
    error: `The studio cannot start. ${messageOf(error)}`,
    code: 'INTERNAL',
    hint: "Correct it among the Vercel project's environment variables, and deploy again.",
  };
  response.writeHead(500, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}
