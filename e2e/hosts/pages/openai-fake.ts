// A fake of ChatGPT's `window.openai`, written from OpenAI's reference. It is not the real product.
import { newFrame, offer, outside, type Sent } from './page.ts';

/** Runs in the view's frame, before its own scripts. Each method is a message to the page. */
function install(globals: object, lacking: string[]) {
  const ask =
    (method: string) =>
    (...args: unknown[]) =>
      new Promise((resolve, reject) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.value));
        parent.postMessage({ method, args }, '*', [port2]);
      });
  const methods = [
    'callTool',
    'sendFollowUpMessage',
    'openExternal',
    'setWidgetState',
    'requestDisplayMode',
    'notifyIntrinsicHeight',
  ].filter((name) => !lacking.includes(name));

  const openai = { ...globals, ...Object.fromEntries(methods.map((name) => [name, ask(name)])) };
  Object.assign(window, { openai });
  addEventListener('message', ({ data: changed }) => {
    Object.assign(openai, changed);
    dispatchEvent(new CustomEvent('openai:set_globals', { detail: { globals: changed } }));
  });
}

const frame = newFrame();
const setGlobals = (changed: object) => frame.contentWindow?.postMessage(changed, '*');

async function answer(method: string, [first, second]: Sent[]) {
  if (method === 'callTool') return outside.callTool({ name: first, arguments: second });
  if (method === 'notifyIntrinsicHeight') {
    frame.style.height = `${first}px`;
    return outside.noteHeight(first);
  }
  if (method === 'setWidgetState') {
    setGlobals({ widgetState: first });
    return outside.noteState(first);
  }

  const asked = outside.noteRequest({ method, params: first });
  if (method !== 'requestDisplayMode') return asked;
  const mode = await asked.then(
    () => first?.mode,
    () => 'inline',
  );
  setGlobals({ displayMode: mode });
  return { mode };
}

addEventListener('message', ({ data: { method, args }, ports: [port] }) =>
  answer(method, args).then(
    (value) => port?.postMessage({ value }),
    (error) => port?.postMessage({ error: error.message }),
  ),
);

/** A view gets a result's structured content and `_meta`, and never its content or `isError`. */
function globalsOf({ input, result }: Sent) {
  const { structuredContent = null, _meta = null } = Object(result);
  return {
    ...Object(input && { toolInput: input }),
    ...Object(result && { toolOutput: structuredContent, toolResponseMetadata: _meta }),
  };
}

offer({
  deliver: (sent) => setGlobals(globalsOf(sent)),
  changeContext: setGlobals,
  async mount(sent) {
    const { html, context, state = null, lacking = [] } = sent;
    const globals = {
      toolInput: null,
      toolOutput: null,
      toolResponseMetadata: null,
      widgetState: state,
      displayMode: 'inline',
      maxHeight: 2000,
      safeArea: { insets: { top: 0, right: 0, bottom: 0, left: 0 } },
      ...Object(context),
      ...globalsOf(sent),
    };
    const args = JSON.stringify([globals, lacking]).replaceAll('<', '\\u003c');
    frame.srcdoc = String(html).replace('<head>', () => `<head><script>(${install})(...${args})</script>`);
    document.body.replaceChildren(frame);
    await new Promise((resolve) => frame.addEventListener('load', resolve));
  },
});
