// An MCP Apps host on `AppRenderer` of @mcp-ui/client 7, which has its own, older `AppBridge`.
import { AppRenderer } from '@mcp-ui/client';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { offer, outside, type Sent } from './page.ts';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const sandbox = { url: new URL(`http://localhost:${location.port}/sandbox-proxy`) };
const noting = (method: string) => (params: unknown) =>
  outside.noteRequest({ method, params }).then(() => ({}));
let shown: Sent = {};

// AppRenderer announces its first context before it has connected. The view gets that in the handshake.
addEventListener('unhandledrejection', (event) => {
  if (event.reason.message === 'Not connected') event.preventDefault();
});

function show(change: Sent) {
  shown = { ...shown, ...change };
  root.render(
    createElement(AppRenderer, {
      toolName: 'tool',
      sandbox,
      html: shown.html,
      toolInput: shown.input,
      toolResult: shown.result,
      hostContext: shown.context,
      onCallTool: (params) => outside.callTool(params),
      onOpenLink: noting('ui/open-link'),
      onMessage: noting('ui/message'),
      onSizeChanged: ({ height }) => outside.noteHeight(height),
    }),
  );
}

offer({ mount: show, deliver: show, changeContext: (context) => show(Object({ context })) });
