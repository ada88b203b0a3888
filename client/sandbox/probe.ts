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
  });
}
