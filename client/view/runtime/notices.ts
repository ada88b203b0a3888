import type { JsonObject } from '#shared/json.ts';
import { isWebUrl } from '#shared/text/web-url.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { Host } from '../host.ts';
import type { Tone } from '../parts/notice.tsx';
import { callTool } from './call-tool.ts';
import type { Runtime } from './context.ts';

/** What a view shows outside any one component. */
export interface Notices {
  toast(text: string, tone?: Tone): void;
  /** Shows text to copy by hand. */
  offer(label: string, text: string): void;
}

/** What a host may lack or decline. Then the user gets the text, and can do it by hand. */
export function askOrOffer(
  host: Host,
  { offer }: Notices,
): Pick<Runtime, 'download' | 'openLink' | 'sendMessage'> {
  const attempt = (asked: Promise<void> | undefined, what: string, text: string) =>
    (asked ?? Promise.reject()).catch(() => offer(`This host did not ${what}. Copy it from here.`, text));

  return {
    download: (file) => attempt(host.download?.(file), `save ${file.name}`, file.text),
    sendMessage: (text) => attempt(host.sendMessage?.(text), 'send the message', text),
    async openLink(url) {
      if (!isWebUrl(url)) throw new Error(`"${url}" is not an http or https address.`);
      await attempt(host.openLink?.(url), 'open the link', url);
    },
  };
}

/** Calls a tool for the user. In a host that takes no calls from views, the model can still make it. */
export function callOrOffer(
  host: Host,
  { offer }: Notices,
  name: string,
  args: JsonObject,
): Promise<ToolResult> {
  const attempt = (tool: string, sent: JsonObject) =>
    host.callTool(tool, sent).catch((error) => {
      if (!host.lacksTools) throw error;
      offer('Paste this into the chat instead.', `Call ${name} with ${JSON.stringify(args)}`);
      throw new Error('This host does not let views call tools.');
    });
  return callTool({ callTool: attempt }, name, args);
}
