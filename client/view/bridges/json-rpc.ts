import { isObject, type JsonObject, toText } from '#shared/json.ts';
import { onParentMessage } from './from-parent.ts';

export interface Peer {
  request(method: string, params: JsonObject): Promise<JsonObject>;
  notify(method: string, params?: JsonObject): void;
}

export const METHOD_NOT_FOUND = -32601;

type Handlers = Record<string, (params: JsonObject) => void>;

/** JSON-RPC with the parent window. A request with a handler gets an empty result. An error's `cause` is its code. */
export function connectToParent(handlers: Handlers): Peer {
  const waiting = new Map<unknown, (reply: JsonObject) => void>();
  let nextId = 1;

  const send = (message: JsonObject) => parent.postMessage({ jsonrpc: '2.0', ...message }, '*');

  onParentMessage((data) => {
    if (data.jsonrpc !== '2.0') return;
    const { id, method, params } = data;

    if (typeof method !== 'string') {
      waiting.get(id)?.(data);
      waiting.delete(id);
      return;
    }

    const known = Object.hasOwn(handlers, method);
    if (known) handlers[method]?.(isObject(params) ? params : {});
    if (id !== undefined)
      send(
        known ? { id, result: {} } : { id, error: { code: METHOD_NOT_FOUND, message: 'Method not found' } },
      );
  });

  return {
    notify: (method, params = {}) => send({ method, params }),
    request: (method, params) =>
      new Promise((resolve, reject) => {
        const id = nextId++;
        waiting.set(id, ({ result, error }) =>
          isObject(error)
            ? reject(new Error(toText(error.message), { cause: error.code }))
            : resolve(isObject(result) ? result : {}),
        );
        send({ id, method, params });
      }),
  };
}
