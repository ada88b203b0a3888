import type { Finding } from '#shared/check/finding.ts';
import { messageOf } from '#shared/error-message.ts';
import { isObject, type JsonObject, toText } from '#shared/json.ts';
import { SANDBOX_KEY, type ToSandbox, type ViewCsp } from '#shared/resource/sandbox-messages.ts';
import type { Standard } from '#shared/resource/standards.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { Quirk } from '../workbench-store.ts';
import type { Emulation, FrameHost, FrameState, Link } from './emulation.ts';
import { watchHeight } from './height-watch.ts';
import { emulateMcpApps } from './mcp-apps.ts';
import { emulateMcpUi } from './mcp-ui.ts';
import { type Observer, observe } from './observe.ts';
import { emulateOpenAi } from './openai.ts';
import type { Line } from './traffic.ts';

export interface FrameOptions {
  frame: HTMLIFrameElement;
  /** `faults` were known before it ran. */
  page: { html: string; csp: ViewCsp; standard: Standard; faults?: Finding[] };
  /** `document` is the one that is inlined in the page. */
  initial: FrameState;
  host: FrameHost;
  quirks: Quirk[];
  onHeight(height: number): void;
  log(line: Line): void;
  /** All that running it has shown so far. */
  report(findings: Finding[]): void;
}

export interface FrameConnection {
  update(state: FrameState): void;
  /** Gives the view its chance to save, if its standard has one. */
  teardown(): Promise<unknown>;
  close(): void;
}

const EMULATIONS: Record<Standard, (link: Link) => Emulation> = {
  'mcp-apps': emulateMcpApps,
  openai: emulateOpenAi,
  'mcp-ui': emulateMcpUi,
};

/** The studio paints a keystroke before the frame starts on it, and quick edits reach the frame as one. */
const REDRAW_DELAY_MS = 150;

/** Hosts a page in a sandboxed frame, as a host of its standard would. */
export function connectFrame(options: FrameOptions): FrameConnection {
  const { frame, page, initial, quirks } = options;
  const view = frame.contentWindow;
  if (!view) throw new Error('The preview frame is not on the page.');

  const has = (quirk: Quirk) => quirks.includes(quirk);
  const strip = has('stripsData') ? stripper() : (result: ToolResult) => result;
  const asDelivered = ({ call, ...state }: FrameState) => ({
    ...state,
    call: { ...call, result: call.result && strip(call.result) },
  });
  const observer = observe(options);
  let wanted = asDelivered(initial);
  // Undefined until the view is ready. What comes before that waits, and is sent once.
  let sent: FrameState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function sync() {
    timer = undefined;
    if (!sent) return;
    emulation.update(wanted, sent);
    sent = wanted;
  }

  const link: Link = {
    ...{ frame, view, initial, has },
    host: { ...options.host, callTool: (name, args) => options.host.callTool(name, args).then(strip) },
    ...sendersTo(view, observer),
    onHeight: watchHeight({ resize: observer.sized, loop: observer.looped }),
    onReady() {
      observer.ready();
      sent = { ...initial, call: {} };
      sync();
    },
  };
  // Before the emulation listens, so that a request is logged ahead of its reply.
  const listening = new AbortController();
  addEventListener('message', receive, { signal: listening.signal });
  const emulation = EMULATIONS[page.standard](link);

  function load() {
    link.toSandbox({ kind: 'load', html: page.html, csp: page.csp, openai: emulation.openai?.(wanted) });
    observer.loaded();
    // These views need not say that they are ready.
    if (page.standard === 'openai') link.onReady();
    if (page.standard === 'mcp-ui')
      frame.addEventListener('load', () => sent ?? link.onReady(), { once: true });
  }

  function receive({ source, data }: MessageEvent<unknown>) {
    if (source !== view) return;
    if (typeof data === 'string') observer.text(data);
    if (!isObject(data)) return;
    const own = data[SANDBOX_KEY];
    if (!isObject(own)) {
      observer.message('view', data);
      emulation.receive?.(data);
    } else if (own.kind === 'ready') load();
    else if (own.kind === 'measured') link.onHeight(Number(own.height));
    else if (own.kind === 'call') answerCall(own, emulation, link, observer);
    else observer.trouble(own);
  }

  Promise.resolve(emulation.started).then(() => {
    if (!listening.signal.aborted) frame.src = '/sandbox.html';
  });

  return {
    update(state) {
      wanted = asDelivered(state);
      timer ??= setTimeout(sync, REDRAW_DELAY_MS);
    },
    teardown: async () => sent && emulation.teardown?.().catch(() => {}),
    close() {
      clearTimeout(timer);
      listening.abort();
      observer.stop();
      emulation.close?.();
    },
  };
}

function sendersTo(view: Window, observer: Observer): Pick<Link, 'post' | 'sent' | 'toSandbox'> {
  const sent = (message: JsonObject) => observer.message('host', message);
  return {
    sent,
    post(message) {
      sent(message);
      view.postMessage(message, '*');
    },
    toSandbox(message: ToSandbox) {
      if (message.kind === 'globals') sent({ method: 'openai:set_globals', params: message.globals });
      if (message.kind === 'load' && message.openai)
        sent({ method: 'window.openai', params: message.openai.globals });
      if (message.kind === 'reply') sent({ id: message.id, result: message.result, error: message.error });
      view.postMessage({ [SANDBOX_KEY]: message }, '*');
    },
  };
}

async function answerCall(
  call: JsonObject,
  emulation: Emulation,
  link: Link,
  observer: Observer,
): Promise<void> {
  const [id, method, args] = [
    Number(call.id),
    toText(call.method),
    Array.isArray(call.args) ? call.args : [],
  ];
  observer.called(id, method, args);
  try {
    link.toSandbox({ kind: 'reply', id, result: await emulation.answer?.(method, args) });
  } catch (error) {
    link.toSandbox({ kind: 'reply', id, error: messageOf(error) });
  }
}

/** The same result gives the same object, so that it is not taken for a new one. */
function stripper(): (result: ToolResult) => ToolResult {
  const known = new WeakMap<ToolResult, ToolResult>();
  return (result) => {
    const { structuredContent: _stripped, ...rest } = result;
    known.set(result, known.get(result) ?? rest);
    return known.get(result) ?? rest;
  };
}
