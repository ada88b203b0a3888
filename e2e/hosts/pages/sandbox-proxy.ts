// The proxy that a web host puts between itself and a view, as the MCP Apps specification describes it.
import { newFrame } from './page.ts';

const frame = newFrame();
frame.style.height = '100vh';

addEventListener('message', ({ source, data }) => {
  if (source !== parent) return parent.postMessage(data, '*');
  if (data.method !== 'ui/notifications/sandbox-resource-ready')
    return frame.contentWindow?.postMessage(data, '*');
  frame.srcdoc = data.params.html;
  document.body.append(frame);
});
parent.postMessage({ jsonrpc: '2.0', method: 'ui/notifications/sandbox-proxy-ready', params: {} }, '*');
