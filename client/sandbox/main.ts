// The script of sandbox.html. A srcdoc frame would inherit the studio's CSP, so a view is written into this page.
import type { ToSandbox } from '#shared/resource/sandbox-messages.ts';
import { listen, tell } from './channel.ts';
import { emulateOpenAi } from './openai.ts';
import { policyOf } from './policy.ts';
import { watchView } from './probe.ts';

function load({ html, csp, openai }: Extract<ToSandbox, { kind: 'load' }>): void {
  // A policy outlives the element that set it, so it still binds the page written below.
  const meta = { httpEquiv: 'Content-Security-Policy', content: policyOf(csp) };
  document.head.append(Object.assign(document.createElement('meta'), meta));

  // Opening drops every listener, so these come after it.
  document.open();
  watchView();
  listen(openai ? emulateOpenAi(openai.globals, openai.methods) : () => {});
  document.write(html);
  document.close();
}

// Anywhere but in a sandbox, this page would run other people's HTML as the studio.
if (window.origin === 'null') {
  listen((message) => message.kind === 'load' && load(message));
  tell({ kind: 'ready' });
}
