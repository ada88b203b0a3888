import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Model } from './model.ts';

/**
 * Does some work with a model whose replies are kept in a folder, by what was asked. `open` is called only when one is
 * not there, so a second run needs neither a model nor a key. Replies are kept only if the work succeeds.
 */
export async function withCachedModel<T>(
  folder: string | undefined,
  open: () => Promise<Model>,
  work: (model: Model) => Promise<T>,
): Promise<T> {
  const fresh = new Map<string, string>();
  let opened: Model | undefined;

  const outcome = await work({
    get id() {
      return opened?.id ?? 'cache';
    },
    async ask(question) {
      const asked = JSON.stringify([question.system, question.messages]);
      const name = `${createHash('sha256').update(asked).digest('hex')}.txt`;
      const text = folder && (await readFile(join(folder, name), 'utf8').catch(() => undefined));
      if (text) {
        question.onText(text);
        return { message: { role: 'assistant', text } };
      }

      opened ??= await open();
      const reply = await opened.ask(question);
      fresh.set(name, reply.message.text);
      return reply;
    },
  });

  // A cache that cannot be written costs tokens next time, but must not cost this result.
  if (folder) await keep(folder, fresh).catch(() => {});
  return outcome;
}

async function keep(folder: string, replies: Map<string, string>): Promise<void> {
  for (const [name, text] of replies) {
    const partial = join(folder, `${name}.${process.pid}`);
    await mkdir(folder, { recursive: true });
    await writeFile(partial, text);
    await rename(partial, join(folder, name));
  }
}
