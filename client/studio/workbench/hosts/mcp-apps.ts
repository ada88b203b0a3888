import type { CallToolResult } from '@modelcontextprotocol/client';
import {
  AppBridge,
  type McpUiHostCapabilities,
  type McpUiHostContext,
  McpUiHostStylesSchema,
  McpUiToolResultNotificationSchema,
  PostMessageTransport,
} from '@modelcontextprotocol/ext-apps/app-bridge';
import type { JsonObject } from '#shared/json.ts';
import { DISPLAY_MODES } from '#shared/project/hosting-schema.ts';
import { LIVE_DOCUMENT_KEY } from '#shared/resource/packs.ts';
import { resultText, type ToolResult } from '#shared/tool-result.ts';
import type { OpeningCall } from '#view/host.ts';
import { bytesOf } from '../base64.ts';
import { type Emulation, type FrameState, type Link, MOST_HEIGHT, PHONE_INSETS } from './emulation.ts';
import { HOST_VARIABLES } from './host-styles.ts';

const HOST_INFO = { name: 'MCP UI Studio', version: '1' };
const STATE_BYTES = 64 * 1024;
const STREAM_STEP_MS = 250;
const TEARDOWN_MS = 1000;

/** An MCP Apps host, on the official `AppBridge`. It sends nothing until the handshake is done. */
export function emulateMcpApps(link: Link): Emulation {
  const { view, host, has } = link;
  const hostContext = {
    ...contextFor(link.initial, link),
    ...(!has('noState') && { viewState: host.kept.state }),
  };
  const bridge = new AppBridge(null, HOST_INFO, capabilitiesOf(link), { hostContext });
  let sending = Promise.resolve();

  answerRequests(bridge, link);
  bridge.onsizechange = ({ height }) => height !== undefined && link.onHeight(height);
  bridge.oninitialized = link.onReady;

  const transport = new PostMessageTransport(view, view);
  const send = transport.send.bind(transport);
  transport.send = (message, options) => {
    link.sent(message);
    return send(message, options);
  };

  async function sendCall({ input, result }: OpeningCall, before: OpeningCall) {
    if (input && input !== before.input) {
      if (has('streams')) await stream(bridge, input);
      await bridge.sendToolInput({ arguments: input });
    }
    if (!result || result === before.result) return;
    await (has('cancels')
      ? bridge.sendToolCancelled({ reason: 'The user stopped it.' })
      : bridge.sendToolResult(toWire(result)));
  }

  return {
    started: bridge.connect(transport),
    update(now, before) {
      if (now.look !== before.look) bridge.setHostContext(contextFor(now, link));
      if (now.document !== before.document)
        bridge.sendHostContextChange({ [LIVE_DOCUMENT_KEY]: now.document });
      // A frame that is closed while this waits has no use for the rest.
      sending = sending
        .then(() => sendCall(now.call, before.call))
        .catch((error) => bridge.transport && reportError(error));
    },
    teardown: () => bridge.teardownResource({}, { timeout: TEARDOWN_MS }),
    close: () => void bridge.close(),
  };
}

function capabilitiesOf({ has }: Link): McpUiHostCapabilities {
  return {
    logging: {},
    ...(!has('noTools') && { serverTools: {}, serverResources: {} }),
    ...(!has('noLinks') && { openLinks: {} }),
    ...(!has('noMessages') && { message: { text: {} } }),
    ...(!has('noDownloads') && { downloadFile: {} }),
    ...(!has('noContext') && { updateModelContext: { text: {}, structuredContent: {} } }),
    ...(!has('noState') && { viewState: { maxBytes: STATE_BYTES } }),
  };
}

function contextFor({ look }: FrameState, { has, frame }: Link): McpUiHostContext {
  const { clientWidth: width, clientHeight: height } = frame;
  return {
    ...look,
    platform: has('safeArea') ? 'mobile' : 'web',
    availableDisplayModes: has('inlineOnly') ? ['inline'] : [...DISPLAY_MODES],
    containerDimensions:
      look.displayMode === 'fullscreen' ? { width, height } : { width, maxHeight: MOST_HEIGHT },
    ...(has('safeArea') && { safeAreaInsets: PHONE_INSETS }),
    ...(has('styles') && { styles: McpUiHostStylesSchema.parse({ variables: HOST_VARIABLES }) }),
  };
}

/** A request with no handler is refused, as by a host that lacks it. */
function answerRequests(bridge: AppBridge, { host, has }: Link): void {
  const offered = bridge.getCapabilities();
  const done = () => ({});

  bridge.onrequestdisplaymode = async ({ mode }) => ({
    mode: await host.showAs(has('inlineOnly') ? 'inline' : mode),
  });
  if (offered.openLinks) bridge.onopenlink = ({ url }) => host.openLink(url).then(done);
  if (offered.message)
    bridge.onmessage = ({ content }) => host.sendMessage(resultText({ content })).then(done);
  if (offered.serverTools) {
    bridge.oncalltool = async ({ name, arguments: args }) => toWire(await host.callTool(name, args ?? {}));
    bridge.onreadresource = async ({ uri }) => ({
      contents: (await host.readContents?.(uri)) ?? [{ uri, text: await host.readResource(uri) }],
    });
  }
  if (offered.updateModelContext) {
    bridge.onupdatemodelcontext = ({ content, structuredContent }) =>
      host
        .updateContext(
          [resultText({ content }), JSON.stringify(structuredContent)].filter(Boolean).join('\n'),
        )
        .then(done);
  }
  if (offered.viewState) {
    bridge.onsetviewstate = async ({ state }) => {
      host.kept.state = state;
      return {};
    };
  }
  if (offered.downloadFile) {
    bridge.ondownloadfile = async ({ contents: [item] }) => {
      if (item?.type !== 'resource') return { isError: true };
      const { uri, mimeType = 'text/plain', ...body } = item.resource;
      const name = decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));
      host.save(
        name,
        'text' in body ? body.text : new Blob([bytesOf(body.blob)], { type: mimeType }),
        mimeType,
      );
      return {};
    };
  }
}

/** The arguments as a model writes them, one more each time. */
async function stream(bridge: AppBridge, input: JsonObject): Promise<void> {
  const entries = Object.entries(input);
  for (let count = 0; count < Math.min(entries.length, 8) || count === 0; count++) {
    await bridge.sendToolInputPartial({ arguments: Object.fromEntries(entries.slice(0, count)) });
    await new Promise((resolve) => setTimeout(resolve, STREAM_STEP_MS));
  }
}

function toWire(result: ToolResult): CallToolResult {
  const checked = McpUiToolResultNotificationSchema.shape.params.safeParse(result);
  if (checked.error) throw new Error(`Not a tool result: ${checked.error.issues[0]?.message}`);
  return checked.data;
}
