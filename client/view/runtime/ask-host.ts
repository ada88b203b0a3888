// What a host may lack or decline. Then the user gets the text, and can do it by hand.
import { isWebUrl } from '#shared/text/web-url.ts';
import type { TextFile } from '../host.ts';
import type { Runtime } from './context.ts';

/** Has the host save a file. */
export function download(runtime: Runtime, file: TextFile): Promise<void> {
  return attempt(runtime, runtime.host.download?.(file), `save ${file.name}`, file.text);
}

/** Has the host say something in the chat, as the user. */
export function sendMessage(runtime: Runtime, text: string): Promise<void> {
  return attempt(runtime, runtime.host.sendMessage?.(text), 'send the message', text);
}

/** Has the host open an http or https address, and refuses any other. */
export async function openLink(runtime: Runtime, url: string): Promise<void> {
  if (!isWebUrl(url)) throw new Error(`"${url}" is not an http or https address.`);
  await attempt(runtime, runtime.host.openLink?.(url), 'open the link', url);
}

function attempt(
  { offer }: Runtime,
  asked: Promise<void> | undefined,
  what: string,
  text: string,
): Promise<void> {
  return (asked ?? Promise.reject()).catch(() =>
    offer(`This host did not ${what}. Copy it from here.`, text),
  );
}
