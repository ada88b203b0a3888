import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { type Host, NO_TOOLS } from '../host.ts';
import type { Bridge, BridgeListener } from './bridge.ts';
import { asToolResult, readGlobals } from './globals.ts';
import { stateSaver } from './state-saver.ts';

/** The state is stored with each message, and should stay within some 4,000 tokens. */
const MOST_STATE_BYTES = 16_000;

/** The methods of `window.openai` that views use. A host may lack any of them. */
interface OpenAi extends JsonObject {
  callTool?(name: string, args: JsonObject): Promise<unknown>;
  sendFollowUpMessage?(message: { prompt: string }): unknown;
  openExternal?(link: { href: string }): unknown;
  setWidgetState?(state: JsonObject): unknown;
  requestDisplayMode?(wanted: { mode: string }): unknown;
  notifyIntrinsicHeight?(height: number): void;
}

/** Speaks to the `window.openai` that ChatGPT puts in a page before its scripts run. */
export function connect(page: BridgeListener): Bridge {
  const openai: OpenAi = Reflect.get(window, 'openai') ?? {};
  const availableDisplayModes = openai.requestDisplayMode && page.displayModes;
  const update = (changed?: unknown) =>
    readGlobals(page, { availableDisplayModes, ...openai, ...asObject(changed) });

  const host: Host = {
    // The page can draw only once it has this bridge.
    ready: Promise.resolve().then(update),
    async callTool(name, args) {
      if (!openai.callTool) throw new Error(NO_TOOLS);
      return asToolResult(await openai.callTool(name, args));
    },
    ...optionalMethods(openai),
    ...(openai.setWidgetState && widgetState(openai)),
  };
  addEventListener('openai:set_globals', (event) => update(getAt(Reflect.get(event, 'detail'), ['globals'])));
  return { host, reportHeight: (height) => openai.notifyIntrinsicHeight?.(height) };
}

function optionalMethods(openai: OpenAi): Partial<Host> {
  return {
    sendMessage:
      openai.sendFollowUpMessage && (async (prompt) => void (await openai.sendFollowUpMessage?.({ prompt }))),
    openLink: openai.openExternal && (async (href) => void (await openai.openExternal?.({ href }))),
    setDisplayMode:
      openai.requestDisplayMode &&
      (async (mode) => getAt(await openai.requestDisplayMode?.({ mode }), ['mode'])),
  };
}

/** One object holds both what the model is told and what only the view reads. */
function widgetState(openai: OpenAi): Partial<Host> {
  let state = asObject(openai.widgetState);
  async function set(change: JsonObject) {
    state = { ...state, ...change };
    await openai.setWidgetState?.(state);
  }

  const saver = stateSaver(
    (privateContent) => set({ privateContent }),
    () => MOST_STATE_BYTES,
  );
  addEventListener('pagehide', saver.flush);
  return {
    savedState: asObject(state.privateContent),
    saveState: saver.save,
    updateContext: (modelContent) => set({ modelContent }),
  };
}
