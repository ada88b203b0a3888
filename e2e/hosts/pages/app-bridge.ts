// A minimal MCP Apps host, on the official AppBridge.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';
import { newFrame, offer, outside, type Sent } from './page.ts';

let bridge: AppBridge;

const noting = (method: string) => (params: unknown) =>
  outside.noteRequest({ method, params }).then(
    () => ({}),
    () => ({ isError: true }),
  );

function answer(frame: HTMLIFrameElement, { serverTools, viewState, message }: Sent) {
  if (serverTools) bridge.oncalltool = (params) => outside.callTool(params);
  if (viewState) bridge.onsetviewstate = ({ state }) => outside.noteState(state).then(() => ({}));
  if (message) bridge.onmessage = noting('ui/message');
  bridge.ondownloadfile = noting('ui/download-file');
  bridge.onupdatemodelcontext = noting('ui/update-model-context');
  bridge.onopenlink = noting('ui/open-link');
  bridge.onrequestdisplaymode = async (params) =>
    'isError' in (await noting('ui/request-display-mode')(params)) ? { mode: 'inline' } : params;
  bridge.onsizechange = ({ height }) => {
    frame.style.height = `${height}px`;
    outside.noteHeight(height);
  };
}

async function deliver({ input, result }: Sent) {
  if (input) await bridge.sendToolInput({ arguments: input });
  if (result) await bridge.sendToolResult(result);
}

offer({
  deliver,
  changeContext: (change) => bridge.sendHostContextChange(change),
  async mount(sent) {
    const { src, capabilities, context, state } = sent;
    const frame = newFrame();
    document.body.replaceChildren(frame);

    bridge = new AppBridge(null, { name: 'reference-host', version: '1' }, capabilities, {
      hostContext: { ...Object(context), viewState: state ?? null },
    });
    answer(frame, capabilities);
    const initialized = new Promise((resolve) => bridge.addEventListener('initialized', resolve));
    const view = frame.contentWindow as Window;
    await bridge.connect(new PostMessageTransport(view, view));
    frame.src = src;
    await initialized;

    Object.assign(window, { bridge });
    await deliver(sent);
  },
});
