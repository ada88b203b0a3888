import type { CallToolResult, JSONRPCMessage } from '@modelcontextprotocol/client';
import {
  AppBridge,
  type McpUiHostContext,
  McpUiToolResultNotificationSchema,
  PostMessageTransport,
} from '@modelcontextprotocol/ext-apps/app-bridge';
import { getAt } from '#shared/bindings/path.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { viewPolicy } from '#shared/resource/image-origins.ts';
import { LIVE_DOCUMENT_KEY } from '#shared/resource/packs.ts';
import { resultText, type ToolResult } from '#shared/tool-result.ts';
import type { OpeningCall } from '#view/host.ts';
import type { Message } from '../drawer/output-store.ts';
import type { PreviewHost } from './preview-host.ts';

/** What the frame should show now. */
export interface FrameState {
  document: ViewDocument;
  call: OpeningCall;
  theme: 'light' | 'dark';
}

interface Options {
  frame: HTMLIFrameElement;
  html: string;
  /** `document` is the one that is inlined in `html`. */
  initial: FrameState;
  host: PreviewHost;
  onHeight(height: number): void;
  log(message: Omit<Message, 'preview'>): void;
}

export interface FrameConnection {
  update(state: FrameState): void;
  close(): void;
}

/** The studio paints a keystroke before the frame starts on it, and quick edits reach the frame as one. */
const REDRAW_DELAY_MS = 150;
const HOST_INFO = { name: 'MCP UI Studio', version: '1' };
const CAPABILITIES = {
  serverTools: {},
  serverResources: {},
  openLinks: {},
  message: { text: {} },
  downloadFile: {},
  updateModelContext: { text: {} },
};

/** Hosts a view in a sandboxed frame through the official `AppBridge`. */
export function connectFrame({ frame, html, initial, host, onHeight, log }: Options): FrameConnection {
  const view = frame.contentWindow;
  if (!view) throw new Error('The preview frame is not on the page.');

  const bridge = new AppBridge(null, HOST_INFO, CAPABILITIES, { hostContext: contextFor(initial) });
  let wanted = initial;
  // Undefined until the handshake is done. Nothing may be sent before that.
  let sent: FrameState | undefined;

  let timer: ReturnType<typeof setTimeout> | undefined;

  function sync() {
    timer = undefined;
    if (!sent) return;
    const { document, call, theme } = wanted;
    if (theme !== sent.theme) bridge.setHostContext(contextFor(wanted));
    if (document !== sent.document) bridge.sendHostContextChange({ [LIVE_DOCUMENT_KEY]: document });
    if (call.input && call.input !== sent.call.input) bridge.sendToolInput({ arguments: call.input });
    if (call.result && call.result !== sent.call.result) bridge.sendToolResult(toWire(call.result));
    sent = wanted;
  }

  answerRequests(bridge, host);
  bridge.onsandboxready = () =>
    bridge.sendSandboxResourceReady({ html, sandbox: 'allow-scripts', ...viewPolicy(initial.document.view) });
  bridge.onsizechange = ({ height }) => height !== undefined && onHeight(height);
  bridge.oninitialized = () => {
    sent = { ...initial, call: {} };
    sync();
  };

  const transport = new PostMessageTransport(view, view);
  bridge.connect(transport).then(() => {
    logTraffic(transport, log);
    frame.src = '/sandbox.html';
  });

  return {
    update(state) {
      wanted = state;
      timer ??= setTimeout(sync, REDRAW_DELAY_MS);
    },
    close() {
      clearTimeout(timer);
      bridge.close();
    },
  };
}

function contextFor({ theme }: FrameState): McpUiHostContext {
  return {
    theme,
    locale: navigator.language,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    platform: 'web',
    displayMode: 'inline',
  };
}

function answerRequests(bridge: AppBridge, host: PreviewHost): void {
  bridge.oncalltool = async ({ name, arguments: args }) => toWire(await host.callTool(name, args ?? {}));

  bridge.ondownloadfile = async ({ contents: [item] }) => {
    if (item?.type !== 'resource' || !('text' in item.resource)) return { isError: true };
    const { uri, mimeType = 'text/plain', text } = item.resource;
    await host.download({ name: decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1)), mimeType, text });
    return {};
  };

  bridge.onreadresource = async ({ uri }) => ({ contents: [{ uri, text: await host.readResource(uri) }] });
  bridge.onopenlink = ({ url }) => host.openLink(url).then(() => ({}));
  bridge.onmessage = ({ content }) => host.sendMessage(resultText({ content })).then(() => ({}));
  bridge.onupdatemodelcontext = ({ content }) => host.updateContext(resultText({ content })).then(() => ({}));
}

function toWire(result: ToolResult): CallToolResult {
  const checked = McpUiToolResultNotificationSchema.shape.params.safeParse(result);
  if (checked.error) throw new Error(`Not a tool result: ${checked.error.issues[0]?.message}`);
  return checked.data;
}

/** Logs both directions, leaving out the studio's own redraws, of which there is one per keystroke. */
function logTraffic(transport: PostMessageTransport, log: Options['log']): void {
  const asked = new Map<unknown, string>();

  function note(from: Message['from'], message: JSONRPCMessage) {
    if (!('method' in message)) {
      const payload = 'result' in message ? message.result : message.error;
      return log({
        from,
        name: `${asked.get(message.id)} ${'result' in message ? 'result' : 'error'}`,
        payload,
      });
    }
    if ('id' in message) asked.set(message.id, message.method);
    if (message.method.includes('/sandbox-') || getAt(message.params, [LIVE_DOCUMENT_KEY])) return;
    log({ from, name: message.method, payload: message.params });
  }

  const receive = transport.onmessage;
  const send = transport.send.bind(transport);
  transport.onmessage = (message, extra) => {
    note('view', message);
    receive?.(message, extra);
  };
  transport.send = (message, options) => {
    note('host', message);
    return send(message, options);
  };
}
