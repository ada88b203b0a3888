import { type FromSandbox, SANDBOX_KEY, type ToSandbox } from '#shared/resource/sandbox-messages.ts';

/** Something that the sandbox lets a view try, and then drops with no error. */
export interface Dropped {
  kind: 'dropped';
  what: 'dialog' | 'link' | 'download';
}

/** Sends a message to the studio. */
export function tell(message: FromSandbox | Dropped): void {
  parent.postMessage({ [SANDBOX_KEY]: message }, '*');
}

/** Takes the studio's messages, and keeps them from the view, which no real host would send them. */
export function listen(handle: (message: ToSandbox) => void): void {
  addEventListener('message', (event) => {
    const message: ToSandbox | undefined = event.data?.[SANDBOX_KEY];
    if (event.source !== parent || !message) return;
    event.stopImmediatePropagation();
    handle(message);
  });
}
