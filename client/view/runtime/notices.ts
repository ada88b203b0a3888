import { messageOf } from '#shared/error-message.ts';
import { isWebUrl } from '#shared/text/web-url.ts';
import { type Host, NO_TOOLS } from '../host.ts';
import type { Tone } from '../parts/notice.tsx';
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
): Pick<Runtime, 'askTool' | 'download' | 'openLink' | 'sendMessage'> {
  const attempt = (asked: Promise<void> | undefined, what: string, text: string) =>
    (asked ?? Promise.reject()).catch(() => offer(`This host did not ${what}. Copy it from here.`, text));

  return {
    askTool: (name, args) =>
      host.callTool(name, args).catch((error) => {
        // The model can still make the call.
        if (messageOf(error) === NO_TOOLS)
          offer('Paste this into the chat instead.', `Call ${name} with ${JSON.stringify(args)}`);
        throw error;
      }),
    download: (file) => attempt(host.download?.(file), `save ${file.name}`, file.text),
    sendMessage: (text) => attempt(host.sendMessage?.(text), 'send the message', text),
    async openLink(url) {
      if (!isWebUrl(url)) throw new Error(`"${url}" is not an http or https address.`);
      await attempt(host.openLink?.(url), 'open the link', url);
    },
  };
}
