import {
  REMEMBERED_TURNS,
  type Turn,
  type TurnProgress,
  type TurnRequest,
  type TurnResult,
} from '#shared/api/turns.ts';
import type { Generated } from '#shared/api/types.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { describeChanges } from '#shared/edits/describe-changes.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { spareHandEdits } from '#shared/edits/spare-hand-edits.ts';
import { addViewEdits } from '#shared/starters/add-view.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { randomId } from '../backend/random-id.ts';
import { ApiError, requestJson, toApiError } from '../backend/request.ts';
import { requestWithProgress } from '../backend/request-lines.ts';
import type { Studio } from '../state/studio.ts';
import { keepTurn } from './keep-turn.ts';
import { read } from './offline.ts';
import type { ChosenModel } from './planner-settings.ts';
import type { Running } from './prompt-store.ts';
import type { Asking } from './use-asking.ts';

type Outcome = TurnResult & { unused?: string[]; generated?: Generated };

/** Has a model, or else the offline planner, answer a prompt. The project changes in one step at the end, or not at all. */
export async function takeTurn(studio: Studio, asking: Asking, model?: ChosenModel): Promise<void> {
  const { prompt } = studio;
  if (prompt.getState().running) return;

  const controller = new AbortController();
  const { signal } = controller;
  const stop = () => controller.abort();
  const show = (running: Omit<Running, 'stop'>) =>
    prompt.setState({ running: { ...running, stop }, error: undefined });

  show({ status: model ? `Waiting for ${model.id}…` : '' });
  try {
    const outcome = await (model
      ? askModel(studio, asking, model, signal, show)
      : askOffline(studio, asking, signal));
    signal.throwIfAborted();
    prompt.setState({ running: undefined });
    commit(studio, asking, outcome);
  } catch (error) {
    prompt.setState({ running: undefined, error: signal.aborted ? undefined : toApiError(error) });
  }
}

/** What the server needs in order to brief a model. */
export function turnBody(
  { prompt }: Studio,
  { text, project, view, selected, dataset }: Asking,
): TurnRequest {
  const earlier = prompt
    .getState()
    .turns.filter(({ viewId }) => viewId === view?.id)
    .slice(-REMEMBERED_TURNS);
  return {
    prompt: text,
    project,
    viewId: view?.id,
    selected: selected?.id,
    dataset: dataset?.id,
    earlier: earlier.map((turn) => ({
      prompt: turn.prompt,
      changes: [...turn.changes, ...turn.notes].slice(0, 20),
    })),
  };
}

function askModel(
  studio: Studio,
  asking: Asking,
  { choice }: ChosenModel,
  signal: AbortSignal,
  show: (running: Omit<Running, 'stop'>) => void,
): Promise<Outcome> {
  let pending: Running['pending'];
  function onProgress(progress: TurnProgress) {
    if ('edits' in progress)
      pending = { viewId: progress.viewId, edits: [...(pending?.edits ?? []), ...progress.edits] };
    show({
      pending,
      status: 'edits' in progress ? 'Drawing…' : `Sending ${progress.repairing} back for repair…`,
    });
  }
  return requestWithProgress(
    '/ai/turn',
    { body: { ...turnBody(studio, asking), model: choice }, signal },
    onProgress,
  );
}

/** A new view also gets its resource, as Generate gives in any tab. */
async function askOffline({ session }: Studio, asking: Asking, signal: AbortSignal): Promise<Outcome> {
  const reading = read(asking);
  if (!reading.ok) throw new ApiError(reading.message, 400, `Try “${reading.examples[0]}”.`);

  const { draft, notes, unused } = reading;
  const said = { planner: 'offline', notes, unused };
  if (!draft) return { ...said, viewId: asking.view?.id, edits: reading.edits ?? [] };

  const { viewId, edits } = addViewEdits(asking.project, draft);
  const project = applyEdits(asking.project, edits);
  const view = project.views.find(({ id }) => id === viewId);
  const body = { userId: session.getState().userId, ...(view && documentOf(project, view)) };
  return {
    ...said,
    viewId,
    edits,
    generated: await requestJson(`/generate-${draft.kind}`, { body, signal }),
  };
}

function commit(studio: Studio, { text, project: then }: Asking, outcome: Outcome): void {
  const { editor, prompt, output } = studio;
  const { planner, viewId, usage, unused = [], generated } = outcome;
  const before = editor.getState().history.present;
  const edits = spareHandEdits(outcome.edits, then, before);

  const refusal = editor.getState().editProject(edits);
  if (refusal) throw new ApiError(`The edits do not fit the project as it is now. ${refusal}`, 409);

  const after = editor.getState().history.present;
  const [old, view] = [before, after].map(({ views }) => views.find(({ id }) => id === viewId));
  const turn: Turn = {
    ...{ id: randomId(12), createdAt: new Date().toISOString(), prompt: text, planner, viewId, usage },
    changes: fitted(describeChanges(before, edits, viewId)),
    notes: fitted([...outcome.notes, ...sparedNote(outcome.edits, edits)]),
    unused: fitted(unused),
  };

  // Words typed meanwhile are the next prompt.
  const isUntouched = prompt.getState().text === text;
  prompt.setState({
    ...(isUntouched && { text: '', aim: undefined }),
    fresh: view && !old ? turn.id : undefined,
  });
  if (view && !old)
    editor.getState().focus({ tab: view.kind, viewId, prompted: undefined, pending: undefined });
  if (view && generated) output.setState({ generated: { reply: generated, view, isPrompted: true } });
  keepTurn(studio, turn);
}

function sparedNote(planned: Edit[], applied: Edit[]): string[] {
  return planned.length > applied.length ? ['What you changed by hand meanwhile was left as it is.'] : [];
}

function fitted(lines: string[]): string[] {
  return lines.slice(0, 200).map((line) => line.slice(0, 2000));
}
