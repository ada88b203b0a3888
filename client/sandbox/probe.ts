import { messageOf } from '#shared/error-message.ts';
import { tell } from './channel.ts';

/** Reports what goes wrong in a view, which a host's user would see only as a blank or dead one. */
export function watchView(): void {
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    tell({ kind: 'violation', directive: effectiveDirective, blocked: blockedURI }),
  );
  addEventListener('error', ({ message }) => {
    // Browsers report this when an observer has more to do in the next frame.
    if (!message.startsWith('ResizeObserver loop')) tell({ kind: 'error', message });
  });
  addEventListener('unhandledrejection', ({ reason }) => tell({ kind: 'error', message: messageOf(reason) }));

  addEventListener('click', ({ target, defaultPrevented }) => {
    const button = target instanceof Element && target.closest('button, input');
    const submits =
      (button instanceof HTMLButtonElement || button instanceof HTMLInputElement) && button.type === 'submit';
    if (submits && button.form && !defaultPrevented) tell({ kind: 'submit' });

    const link = target instanceof Element && target.closest('a[href]');
    if (link instanceof HTMLAnchorElement && !defaultPrevented) followed(link);
  });

  // A link that is made only to be clicked is in no document, so its click reaches no listener.
  before(HTMLAnchorElement.prototype, 'click', (link) => {
    if (link instanceof HTMLAnchorElement && !link.isConnected) followed(link);
  });
  before(window, 'open', () => tell({ kind: 'dropped', what: 'link' }));
  for (const name of ['alert', 'confirm', 'prompt'])
    before(window, name, () => tell({ kind: 'dropped', what: 'dialog' }));
}

function followed(link: HTMLAnchorElement): void {
  if (link.hasAttribute('download')) tell({ kind: 'dropped', what: 'download' });
  else if (!/^(#|javascript:)/i.test(link.getAttribute('href') ?? '#'))
    tell({ kind: 'dropped', what: 'link' });
}

/** Has a method say that it was called, and then do what it did. */
function before(owner: object, name: string, notice: (self: unknown) => void): void {
  const original = Reflect.get(owner, name);
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
    notice(this);
    return Reflect.apply(original, this, args);
  });
}
