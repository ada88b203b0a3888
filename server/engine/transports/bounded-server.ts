import { createServer, type RequestListener, type Server } from 'node:http';
import { reply } from './refusal.ts';
import { whenOver } from './when-over.ts';

/** A server that refuses a request while too many are open. A stream that a client listens on counts as one. */
export function boundedServer(mostOpen: number, answer: RequestListener): Server {
  let open = 0;
  const server = createServer((request, response) => {
    if (open >= mostOpen) {
      const error = `The server is at its limit of ${mostOpen.toLocaleString('en')} open requests.`;
      const hint = 'Try again soon. MCP_MAX_OPEN_REQUESTS sets the limit.';
      return reply(response, 503, { error, code: 'BUSY', hint }, { connection: 'close', 'retry-after': '1' });
    }

    open++;
    whenOver(request, response, () => open--);
    answer(request, response);
  });
  // Idle connections cost little. Past this, a new one is closed unanswered.
  server.maxConnections = 10 * mostOpen;
  return server;
}
