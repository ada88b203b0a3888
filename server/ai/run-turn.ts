import type { TurnProgress, TurnResult, Usage } from '#shared/api/turns.ts';
import { InputError } from '#shared/project/input-error.ts';
import { type Brief, briefMessages } from './brief.ts';
import { type EditLog, startEditLog } from './edit-log.ts';
import { looseEnds } from './loose-ends.ts';
import type { Model } from './model.ts';
import { readModelEdit } from './model-edit.ts';
import { ModelError } from './model-error.ts';
import { replyReader } from './reply-reader.ts';
import { systemPrompt } from './system-prompt.ts';

const MOST_REPAIRS = 2;
const MOST_FAULTS_LISTED = 30;

/** An edit that was rejected, or a component that was left unfinished. */
interface Fault {
  subject: string;
  reason: string;
}

interface Watching {
  report?(progress: TurnProgress): void;
  signal?: AbortSignal;
}

/** Asks a model for edits, checks each as it arrives, and sends back what is wrong. Rejects with a `ModelError`. */
export async function runTurn(
  model: Model,
  brief: Brief,
  { report, signal = new AbortController().signal }: Watching = {},
): Promise<TurnResult> {
  const log = startEditLog(brief.project, brief.viewId, brief.selected);
  const known = new Set(unfinished(log).map((fault) => JSON.stringify(fault)));
  const messages = briefMessages(brief);
  const usages: (Usage | undefined)[] = [];
  let words = '';

  for (let repairs = 0; ; repairs++) {
    const faults: Fault[] = [];
    const reader = replyReader((json) => faults.push(...take(json, log, report)));
    const { message, usage } = await model.ask({
      system: systemPrompt(),
      messages,
      onText: reader.read,
      signal,
    });
    words = reader.end() || words;
    usages.push(usage);

    // What was unfinished before the turn is the user's own business.
    faults.push(...unfinished(log).filter((fault) => !known.has(JSON.stringify(fault))));
    if (faults.length === 0 || repairs === MOST_REPAIRS) return resultOf(model, log, words, faults, usages);

    report?.({ repairing: faults.length });
    messages.push(message.text.trim() ? message : { role: 'assistant', text: '(nothing)' }, {
      role: 'user',
      text: repairRequest(faults),
    });
  }
}

function take(json: string, log: EditLog, report: Watching['report']): Fault[] {
  try {
    const edits = log.accept(readModelEdit(json));
    report?.({ viewId: log.view()?.id ?? '', edits });
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A path from the top of the project means nothing to the model.
    const reason = error.message.replace(/views\[\d+\](\.root(\.children\[\d+\])*)?\.?(: )?/g, '');
    return [{ subject: json.length > 160 ? `${json.slice(0, 160)}…` : json, reason }];
  }
}

function unfinished(log: EditLog): Fault[] {
  const view = log.view();
  const ends = view ? looseEnds(log.project(), view) : [];
  return ends.map(({ id, message }) => ({ subject: `Component "${log.nameOf(id)}"`, reason: message }));
}

function repairRequest(faults: Fault[]): string {
  const listed = faults
    .slice(0, MOST_FAULTS_LISTED)
    .map(({ subject, reason }) => `- ${subject}\n  ${reason}`);
  return [
    'These were rejected or are unfinished. All your other edits are applied, so send only what mends these.',
    ...listed,
  ].join('\n');
}

function resultOf(
  { id: planner }: Model,
  log: EditLog,
  words: string,
  faults: Fault[],
  usages: (Usage | undefined)[],
): TurnResult {
  const view = log.view();
  const reasons = [...new Set(faults.map(({ reason }) => reason.slice(0, 500)))].slice(0, 5);
  const isEmpty = log.edits.length === 0 || !view?.root.children?.length;
  if (isEmpty && (faults.length > 0 || !words))
    throw new ModelError('MODEL_UNUSABLE', reasons[0] && `The last fault was: ${reasons[0]}`);

  const total = (key: keyof Usage) => usages.reduce((sum, usage) => sum + (usage?.[key] ?? 0), 0);
  return {
    planner,
    viewId: view?.id,
    edits: log.edits,
    notes: [
      words.slice(0, 2000),
      ...reasons.map((reason) => `Not mended after ${MOST_REPAIRS} tries: ${reason}`),
    ].filter(Boolean),
    usage: usages.some(Boolean)
      ? { input: total('input'), output: total('output'), cached: total('cached') }
      : undefined,
  };
}
