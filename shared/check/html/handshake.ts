import type { Standard } from '../../resource/standards.ts';
import { type Fault, fault } from '../rules.ts';
import type { Load } from './loads.ts';
import { type Element, isCode } from './read-html.ts';

const USE_SDK = 'Connect with App from @modelcontextprotocol/ext-apps';

/** Whether a page's code shows any sign of talking to its kind of host. Code from elsewhere cannot be judged. */
export function handshakeFaults(elements: Element[], loads: Load[], standard: Standard): Fault[] {
  if (loads.some(({ isScript }) => isScript)) return [];
  const scripts = elements.filter(isCode).map(({ text }) => text);
  const handlers = elements.flatMap(({ attributes }) => attributes.get('onload') ?? []);
  const code = [...scripts, ...handlers].join('\n').replaceAll('\\/', '/');

  if (standard === 'mcp-apps') return appsFaults(code);
  if (standard === 'openai' ? /openai|ui\/initialize/.test(code) : code.includes('render-data')) return [];
  return [
    standard === 'openai'
      ? fault(
          'handshake',
          "It never reads window.openai, so it cannot show the tool's result.",
          'Read window.openai.toolOutput, and listen for openai:set_globals.',
          { severity: 'warning', hosts: 'ChatGPT' },
        )
      : fault(
          'handshake',
          'It is sent render data, but never listens for it.',
          'Post ui-lifecycle-iframe-ready, and listen for ui-lifecycle-iframe-render-data.',
          { severity: 'warning', hosts: 'Classic MCP-UI hosts' },
        ),
  ];
}

function appsFaults(code: string): Fault[] {
  if (!code.includes('ui/initialize')) {
    const instead = /window\.openai/.test(code) ? ' It uses window.openai, which only ChatGPT has.' : '';
    const message = `It never sends ui/initialize, so it gets no data and may stay blank.${instead}`;
    return [fault('handshake', message, `${USE_SDK}, or send that request yourself.`)];
  }
  if (!code.includes('appInfo')) {
    const fix = 'Send appInfo (not clientInfo), appCapabilities and protocolVersion.';
    return [fault('handshake', 'Its ui/initialize has no appInfo, so hosts reject it.', fix)];
  }
  // The method's name may be put together from parts.
  if (/["'`/]initialized["'`]/.test(code)) return [];
  const message = 'It never sends ui/notifications/initialized, so hosts hold its data back.';
  return [fault('handshake', message, 'Send that notification once ui/initialize has been answered.')];
}
