import type { JsonObject } from '#shared/json.ts';
import type { ToSandbox } from '#shared/resource/sandbox-messages.ts';
import { tell } from './channel.ts';

/** Puts a `window.openai` in the page whose methods ask the studio. Gives the handler of the studio's answers. */
export function emulateOpenAi(globals: JsonObject, methods: string[]): (message: ToSandbox) => void {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  const openai = { ...globals };
  let count = 0;

  // ChatGPT measures a page until the page says how tall it is.
  const sizes = new ResizeObserver(() =>
    tell({ kind: 'measured', height: Math.ceil(document.documentElement.getBoundingClientRect().height) }),
  );
  addEventListener('load', () => sizes.observe(document.documentElement));

  for (const method of methods) {
    openai[method] = (...args: unknown[]) =>
      new Promise((resolve, reject) => {
        if (method === 'notifyIntrinsicHeight') sizes.disconnect();
        waiting.set(++count, { resolve, reject });
        tell({ kind: 'call', id: count, method, args: JSON.parse(JSON.stringify(args)) });
      });
  }
  Object.assign(window, { openai });

  return (message) => {
    if (message.kind === 'globals') {
      Object.assign(openai, message.globals);
      dispatchEvent(new CustomEvent('openai:set_globals', { detail: { globals: message.globals } }));
    }
    if (message.kind !== 'reply') return;
    if (message.error === undefined) waiting.get(message.id)?.resolve(message.result);
    else waiting.get(message.id)?.reject(new Error(message.error));
    waiting.delete(message.id);
  };
}
