import type { TurnProgress, TurnResult } from '#shared/api/turns.ts';
import { type Brief, briefMessages } from './brief.ts';
import { type EditLog, startEditLog } from './edit-log.ts';
import { exchange, type Fault } from './exchange.ts';
import { looseEnds } from './loose-ends.ts';
import type { Model } from './model.ts';
import { readModelEdit } from './model-edit.ts';
import { unusable } from './model-error.ts';
import { systemPrompt } from './system-prompt.ts';

interface Watching {
  report?(progress: TurnProgress): void;
  signal?: AbortSignal;
}

/** Has a model make or change a view, checking each edit as it arrives. Rejects with a `ModelError`. */
export async function runTurn(
  model: Model,
  brief: Brief,
  { report, signal }: Watching = {},
): Promise<TurnResult> {
  const log = startEditLog(brief.project, brief.viewId, brief.selected);
  // What was unfinished before the turn is the user's own business.
  const known = new Set(unfinished(log).map((fault) => JSON.stringify(fault)));

  const { notes, words, reasons, usage } = await exchange(model, {
    system: systemPrompt(),
    messages: briefMessages(brief),
    take(json) {
      const edits = log.accept(readModelEdit(json));
      report?.({ viewId: log.view()?.id ?? '', edits });
    },
    unfinished: () => unfinished(log).filter((fault) => !known.has(JSON.stringify(fault))),
    onRepair: (repairing) => report?.({ repairing }),
    signal,
  });

  const view = log.view();
  const isEmpty = log.edits.length === 0 || !view?.root.children?.length;
  if (isEmpty && (reasons.length > 0 || !words)) throw unusable({ words, reasons });
  return { planner: model.id, viewId: view?.id, edits: log.edits, notes, usage };
}

function unfinished(log: EditLog): Fault[] {
  const view = log.view();
  const ends = view ? looseEnds(log.project(), view) : [];
  return ends.map(({ id, message }) => ({ subject: `Component "${log.nameOf(id)}"`, reason: message }));
}
