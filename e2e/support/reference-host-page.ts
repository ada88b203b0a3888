// Runs in the browser: a minimal MCP Apps host that shares no code with the studio.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';

const page = window as unknown as Record<string, (value?: unknown) => Promise<never>>;

Object.assign(window, {
  async mountView({ src, capabilities, context, input, result }: Record<string, never>) {
    const frame = document.createElement('iframe');
    frame.title = 'View';
    frame.sandbox.value = 'allow-scripts';
    frame.style.cssText = 'display:block;width:100%;height:60px;border:0';
    document.body.replaceChildren(frame);

    const bridge = new AppBridge(null, { name: 'reference-host', version: '1' }, capabilities, {
      hostContext: context,
    });
    const noting = (method: string) => async (params: unknown) => {
      await page.noteRequest?.({ method, params });
      return {};
    };
    bridge.oncalltool = (params) => page.callTool?.(params) ?? Promise.reject();
    bridge.ondownloadfile = noting('ui/download-file');
    bridge.onupdatemodelcontext = noting('ui/update-model-context');
    bridge.onmessage = noting('ui/message');
    bridge.onopenlink = noting('ui/open-link');
    bridge.onsizechange = ({ height }) => {
      frame.style.height = `${height}px`;
    };

    const initialized = new Promise((resolve) => bridge.addEventListener('initialized', resolve));
    const view = frame.contentWindow as Window;
    await bridge.connect(new PostMessageTransport(view, view));
    frame.src = src;
    await initialized;

    Object.assign(window, { bridge });
    if (input) await bridge.sendToolInput({ arguments: input });
    if (result) await bridge.sendToolResult(result);
  },
});
