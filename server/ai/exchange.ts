import type { Usage } from '#shared/api/turns.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Message, Model } from './model.ts';
import { replyReader } from './reply-reader.ts';

const MOST_REPAIRS = 2;
const MOST_FAULTS_LISTED = 30;

/** Something that was rejected, or left unfinished. */
export interface Fault {
  subject: string;
  reason: string;
}

export interface Task {
  system: string;
  messages: Message[];
  /** Takes one object of the reply as soon as it is whole. Throws an `InputError` to reject it. */
  take(json: string): void;
  /** What is still amiss once a reply has ended. */
  unfinished?(): Fault[];
  onRepair?(faults: number): void;
  signal?: AbortSignal;
}

export interface Outcome {
  /** What the model said, and what could not be repaired. */
  notes: string[];
  words: string;
  reasons: string[];
  usage?: Usage;
}

/** Asks a model for lines of JSON, and sends back those that are rejected, at most twice. Rejects with a `ModelError`. */
export async function exchange(model: Model, task: Task): Promise<Outcome> {
  const { system, signal = new AbortController().signal } = task;
  const messages = [...task.messages];
  const usages: (Usage | undefined)[] = [];
  let words = '';

  for (let repairs = 0; ; repairs++) {
    const faults: Fault[] = [];
    const reader = replyReader((json) => faults.push(...faultsOf(json, task)));
    const { message, usage } = await model.ask({ system, messages, onText: reader.read, signal });
    words = reader.end().slice(0, 2000) || words;
    usages.push(usage);

    faults.push(...(task.unfinished?.() ?? []));
    if (faults.length === 0 || repairs === MOST_REPAIRS) {
      const reasons = [...new Set(faults.map(({ reason }) => reason.slice(0, 500)))].slice(0, 5);
      const notes = [
        words,
        ...reasons.map((reason) => `Not mended after ${MOST_REPAIRS} tries: ${reason}`),
      ].filter(Boolean);
      return { notes, words, reasons, usage: totalOf(usages) };
    }

    task.onRepair?.(faults.length);
    // Providers reject an empty turn.
    messages.push(
      message.text.trim() ? message : { role: 'assistant', text: '(nothing)' },
      repairRequest(faults),
    );
  }
}

/** The tokens of several requests, if any of them was counted. */
export function totalOf(usages: (Usage | undefined)[]): Usage | undefined {
  const total = (key: keyof Usage) => usages.reduce((sum, usage) => sum + (usage?.[key] ?? 0), 0);
  return usages.some(Boolean)
    ? { input: total('input'), output: total('output'), cached: total('cached') }
    : undefined;
}

/** Parses what a model wrote, or throws an `InputError` that it can act on. */
export function parseWritten(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new InputError([{ path: '', message: `Not JSON: ${Object(error).message}` }]);
  }
}

function faultsOf(json: string, { take }: Task): Fault[] {
  try {
    take(json);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A path from the top of the project means nothing to the model.
    const reason = error.message.replace(/(views|tools)\[\d+\](\.root(\.children\[\d+\])*)?\.?(: )?/g, '');
    return [{ subject: json.length > 160 ? `${json.slice(0, 160)}…` : json, reason }];
  }
}

function repairRequest(faults: Fault[]): Message {
  const listed = faults
    .slice(0, MOST_FAULTS_LISTED)
    .map(({ subject, reason }) => `- ${subject}\n  ${reason}`);
  const text = [
    'These were rejected or are unfinished. All your other lines are applied, so send only what mends these.',
    ...listed,
  ];
  return { role: 'user', text: text.join('\n') };
}
