import { messageOf } from '#shared/error-message.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Quirk } from '../workbench-store.ts';
import type { Emulation, FrameState, Link } from './emulation.ts';
import { globalsOf } from './globals.ts';

/** A classic MCP-UI host, which answers as `UIResourceRenderer` does. */
export function emulateMcpUi({ host, has, post, onHeight, onReady, initial }: Link): Emulation {
  const actions: Record<string, [Quirk, (payload: JsonObject) => Promise<unknown>]> = {
    tool: ['noTools', ({ toolName, params }) => host.callTool(toText(toolName), asObject(params))],
    prompt: ['noMessages', ({ prompt }) => host.sendMessage(toText(prompt))],
    intent: [
      'noMessages',
      ({ intent, params }) => host.sendMessage(`Intent ${toText(intent)} ${JSON.stringify(params ?? {})}`),
    ],
    notify: ['noContext', ({ message }) => host.updateContext(toText(message))],
    link: ['noLinks', ({ url }) => host.openLink(toText(url))],
  };
  let latest: FrameState | undefined;

  const sendRenderData = (now: FrameState, before: FrameState, messageId?: unknown) =>
    post({
      type: 'ui-lifecycle-iframe-render-data',
      messageId,
      payload: { renderData: globalsOf(now, before) },
    });

  async function act(type: string, payload: JsonObject, messageId: unknown) {
    const [lack, run] = (Object.hasOwn(actions, type) && actions[type]) || [];
    if (!lack || !run) return;

    if (messageId) post({ type: 'ui-message-received', messageId });
    const outcome = await (has(lack)
      ? Promise.reject(new Error(`This host does not handle "${type}".`))
      : run(payload)
    ).then(
      (response) => ({ response }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (messageId) post({ type: 'ui-message-response', messageId, payload: outcome });
  }

  return {
    update(now, before) {
      latest = now;
      sendRenderData(now, before);
    },
    receive({ type, payload, messageId }) {
      const { height } = asObject(payload);
      if (type === 'ui-size-change' && typeof height === 'number') onHeight(height);
      else if (type !== 'ui-lifecycle-iframe-ready' && type !== 'ui-request-render-data')
        act(toText(type), asObject(payload), messageId);
      else if (latest) sendRenderData(latest, initial, messageId);
      else onReady();
    },
  };
}
