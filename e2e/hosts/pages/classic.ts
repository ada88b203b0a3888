// A classic MCP-UI host: `UIResourceRenderer` of @mcp-ui/client 5, given a result's embedded resource.
import { type UIActionResult, UIResourceRenderer } from 'mcp-ui-client-5';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { offer, outside, type Sent } from './page.ts';

const embeddedIn = (result: unknown) =>
  Object(result).content.find(({ type }: { type: string }) => type === 'resource').resource;

// The renderer sends render data as the frame loads. Later data is for the host to post.
const post = (renderData: unknown) =>
  frames[0]?.postMessage({ type: 'ui-lifecycle-iframe-render-data', payload: { renderData } }, '*');

async function onUIAction({ type, payload }: UIActionResult) {
  if (type === 'tool') return outside.callTool({ name: payload.toolName, arguments: payload.params });
  if (!type.startsWith('ui-')) await outside.noteRequest({ method: type, params: payload });
}

addEventListener('message', ({ data }) => {
  if (data.type === 'ui-size-change') outside.noteHeight(data.payload.height);
});

offer({
  deliver: ({ result }) => post(embeddedIn(result)._meta['mcpui.dev/ui-initial-render-data']),
  changeContext: post,
  mount({ result, context, lacking }: Sent) {
    createRoot(document.body.appendChild(document.createElement('div'))).render(
      createElement(UIResourceRenderer, {
        resource: embeddedIn(result),
        onUIAction: lacking ? undefined : onUIAction,
        htmlProps: {
          iframeRenderData: context,
          autoResizeIframe: { height: true },
          style: { display: 'block', height: 60, border: 0 },
        },
      }),
    );
  },
});
