import type { IncomingMessage, ServerResponse } from 'node:http';

/** Calls back once, when a request has been answered or its client has gone. */
export function whenOver({ socket }: IncomingMessage, response: ServerResponse, callback: () => void): void {
  if (socket.destroyed || response.closed) {
    callback();
    return;
  }

  let isOver = false;
  const end = () => {
    if (isOver) return;
    isOver = true;
    socket.off('close', end);
    callback();
  };
  response.once('close', end);
  // A response that waits behind another on its connection is not closed with that connection.
  socket.once('close', end);
}
