import { messageOf } from '#shared/error-message.ts';
import { type Host, NO_TOOLS } from '../host.ts';
import type { Tone } from '../parts/notice.tsx';
import type { Runtime } from './context.ts';

/** What a view shows outside any one component. */
export interface Notices {
  toast(text: string, tone?: Tone): void;
  /** Shows text to copy by hand. */
  offer(label: string, text: string): void;
}

/** Calls a tool for the user. Where a view may not, the model still can, so the user gets the words to ask it. */
export function toolAsker(host: Host, { offer }: Notices): Runtime['askTool'] {
  return (name, args) =>
    host.callTool(name, args).catch((error) => {
      if (messageOf(error) === NO_TOOLS)
        offer('Paste this into the chat instead.', `Call ${name} with ${JSON.stringify(args)}`);
      throw error;
    });
}
