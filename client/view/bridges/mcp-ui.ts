import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Bridge, BridgeListener } from './bridge.ts';
import { onParentMessage } from './from-parent.ts';
import { asToolResult, readGlobals } from './globals.ts';

/** A classic host declares no capabilities. One that does not acknowledge a message is taken to lack it. */
const ACKNOWLEDGE_MS = 4000;

/** Speaks classic MCP-UI, in which a reply carries the `messageId` of what it answers. */
export function connect(page: BridgeListener): Bridge {
  const waiting = new Map<unknown, (message: JsonObject) => void>();
  const send = (type: string, payload?: JsonObject, messageId?: string) =>
    parent.postMessage({ type, payload, messageId }, '*');
  let count = 0;

  onParentMessage((message) => {
    if (message.type === 'ui-lifecycle-iframe-render-data')
      readGlobals(page, asObject(getAt(message, ['payload', 'renderData'])));
    else waiting.get(message.messageId)?.(message);
  });

  const ask = (type: string, payload: JsonObject) =>
    new Promise((resolve, reject) => {
      const id = `view-${++count}`;
      const timer = setTimeout(reject, ACKNOWLEDGE_MS, new Error('The host did not answer.'));
      waiting.set(id, (reply) => {
        clearTimeout(timer);
        if (reply.type !== 'ui-message-response') return;
        waiting.delete(id);
        const { response, error } = asObject(reply.payload);
        if (error) reject(new Error(toText(Reflect.get(Object(error), 'message') ?? error)));
        else resolve(response);
      });
      send(type, payload, id);
    });
  const tell = async (type: string, payload: JsonObject) => void (await ask(type, payload));

  send('ui-lifecycle-iframe-ready');
  return {
    reportHeight: (height) => send('ui-size-change', { height }),
    host: {
      ready: Promise.resolve(),
      callTool: (toolName, params) => ask('tool', { toolName, params }).then(asToolResult),
      sendMessage: (prompt) => tell('prompt', { prompt }),
      sendIntent: (intent, params) => tell('intent', { intent, params }),
      updateContext: (message) => tell('notify', { message }),
      openLink: (url) => tell('link', { url }),
    },
  };
}
