import { type ReactNode, useState } from 'react';
import { addFoundEdits } from '#shared/connections/add-tools.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { UNTITLED } from '#shared/project/parse.ts';
import type { Connection } from '#shared/project/schema.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { toast } from '#ui/toast.ts';
import { type Studio, useStudio } from '../state/studio.ts';
import { opensServerView } from '../workbench/server-views.ts';
import { AllowDialog } from './allow-dialog.tsx';
import { ChooseDialog, type Chosen, counted } from './choose-dialog.tsx';
import { allowNew, type Offer, type Steps } from './find-tools.ts';
import { PlanDialog } from './plan-dialog.tsx';

export type Asking = Pick<Steps, 'confirm' | 'approvePlan'> & {
  choose(offer: Offer, existing?: Connection): Promise<boolean>;
};

/** The dialogs of adding a source, as questions to wait for. `dialog` is the one that is open. */
export function useSteps(): { dialog: ReactNode; steps: Asking } {
  const studio = useStudio();
  const [dialog, setDialog] = useState<ReactNode>();

  function ask<T>(draw: (onDone: (answer: T) => void) => ReactNode): Promise<T> {
    return new Promise<T>((resolve) => setDialog(draw(resolve))).finally(() => setDialog(undefined));
  }

  async function confirm(connection: Connection, secrets?: Offer['secrets']) {
    const isAllowed = await ask<boolean>((onDone) => (
      <AllowDialog key={connection.name} {...{ connection, secrets, onDone }} />
    ));
    studio.trials.getState().noteWrite();
    return isAllowed;
  }

  async function choose(offer: Offer, existing?: Connection) {
    const chosen = await ask<Chosen | undefined>((onDone) => <ChooseDialog found={offer} onDone={onDone} />);
    if (!chosen) return false;

    const connection = addChosen(studio, chosen, existing);
    // A server was allowed before its tools could be listed.
    if (connection?.type === 'api') await allowNew(connection, offer.secrets, { confirm });
    studio.trials.getState().noteWrite();
    return true;
  }

  return {
    dialog,
    steps: {
      confirm,
      choose,
      approvePlan: (planned) => ask((onDone) => <PlanDialog {...{ planned, onDone }} />),
    },
  };
}

/** Adds the tools and their views as one undo step, and shows the first view. */
function addChosen(
  { editor, workbench }: Studio,
  { found, withViews }: Chosen,
  existing?: Connection,
): Connection | undefined {
  const { history, editProject, focus } = editor.getState();
  const project = history.present;
  const tools = found.tools.map((tool) =>
    existing && 'connection' in tool.source
      ? { ...tool, source: { ...tool.source, connection: existing.id } }
      : tool,
  );

  const added = addFoundEdits(project, existing ? { tools, notes: [] } : found);
  const views = withViews ? toolViewEdits(applyEdits(project, added.edits), added.toolIds) : undefined;
  const name = project.name === UNTITLED && found.connection?.name;
  const refusal = editProject([
    ...added.edits,
    ...(views?.edits ?? []),
    ...(name ? [{ op: 'set', id: 'project', path: 'name', value: name } as const] : []),
  ]);
  if (refusal) throw new Error(refusal);

  const view = editor.getState().history.present.views.find(({ id }) => id === views?.viewIds[0]);
  if (view) focus({ tab: view.kind, viewId: view.id, prompted: undefined });
  const own = editor
    .getState()
    .history.present.tools.find((tool) => added.toolIds.includes(tool.id) && opensServerView(tool));
  if (own) workbench.getState().turnTo(own.id);
  toast.success(`Added ${counted(tools.length)}`, { description: views?.notes.join(' ') });
  return added.connection;
}
