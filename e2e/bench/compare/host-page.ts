// Runs in the browser: the least host that can time a view.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';

const PATIENCE_MS = 20_000;

async function mount(src: string, call: { input: Record<string, unknown>; result: never }) {
  const frame = document.createElement('iframe');
  frame.sandbox.value = 'allow-scripts';
  frame.style.cssText = 'width:100%;height:800px;border:0';
  document.body.replaceChildren(frame);

  const bridge = new AppBridge(
    null,
    { name: 'bench', version: '1' },
    { serverTools: {} },
    { hostContext: { theme: 'light', locale: 'en-US', timeZone: 'Europe/Oslo' } },
  );
  bridge.oninitialized = () =>
    bridge.sendToolInput({ arguments: call.input }).then(() => bridge.sendToolResult(call.result));
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));

  const shown = new Promise<number>((resolve, reject) => {
    addEventListener('message', ({ data }) => data === 'shown' && resolve(performance.now()));
    setTimeout(reject, PATIENCE_MS, new Error(`${src} never showed its data.`));
  });
  const start = performance.now();
  frame.src = src;
  return (await shown) - start;
}

/** A host has shown views before, so its own code is run once before the clock starts. */
function prepare() {
  const script = `const send = (message) => parent.postMessage({ jsonrpc: '2.0', ...message }, '*');
    onmessage = ({ data }) => data.id ? send({ method: 'ui/notifications/initialized' }) : data.method.endsWith('result') && document.body.append(Object.assign(document.createElement('p'), { textContent: 'Ready' }));
    send({ id: 1, method: 'ui/initialize', params: { appInfo: { name: 'a', version: '1' }, appCapabilities: {}, protocolVersion: '2026-01-26' } });`;
  return mount(`data:text/html,${encodeURIComponent(`<body><script>${script}</script>`)}#Ready`, {
    input: {},
    result: { content: [] },
  });
}

Object.assign(window, { prepare, timeLoad: ({ src, ...call }) => mount(src, call) });
