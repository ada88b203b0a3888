import type { ReactNode } from 'react';
import type { SavedProject } from '#shared/api/projects.ts';
import { LIMITS } from '#shared/limits.ts';
import { copyName } from '#shared/text/names.ts';
import { Dialog } from '#ui/dialog.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson, toApiError } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { addVersion, openCopy, undeleteProject } from '../projects/project-actions.ts';
import { useProjects } from '../projects/use-projects.ts';
import { type Studio, useStudio } from '../state/studio.ts';

interface Choice {
  label: string;
  effect: string;
  run(): Promise<unknown>;
}

/** Asks what to do with edits that the server would not take. No answer loses anyone's work. */
export function ConflictDialog({ onClose }: { onClose(): void }): ReactNode {
  const studio = useStudio();
  const save = useProjects((projects) => projects.save);
  const working = useRequest();
  const theirs = save.kind === 'conflict' ? save.theirs : undefined;

  return (
    <Dialog
      title={theirs ? 'This project was changed elsewhere' : 'This project was deleted elsewhere'}
      description={
        theirs
          ? `Another tab or program saved it at ${new Date(theirs.updatedAt).toLocaleTimeString()}, so your edits have not been saved.`
          : 'The server no longer has it, so your edits have not been saved.'
      }
      className="max-w-md"
      onClose={onClose}
      // It can open in the middle of typing, where a space must not press a button.
      onOpenAutoFocus={(event) => {
        event.preventDefault();
        if (event.target instanceof HTMLElement) event.target.focus();
      }}
    >
      <ErrorNotice error={working.error} />
      {(theirs ? whenChanged(studio, theirs) : whenDeleted(studio)).map(({ label, effect, run }) => (
        <button
          key={label}
          type="button"
          disabled={working.busy}
          className="cursor-pointer rounded-control border border-edge px-3 py-2 text-left hover:border-accent disabled:opacity-50"
          onClick={() => working.run(run)}
        >
          <span className="block font-medium">{label}</span>
          <span className="text-muted text-xs">{effect}</span>
        </button>
      ))}
    </Dialog>
  );
}

function whenChanged(studio: Studio, theirs: SavedProject): Choice[] {
  const { projects, editor } = studio;

  async function keepMine() {
    await addVersion(studio, 'Replaced by edits from another tab', theirs.project);
    await resume(studio, theirs.revision);
  }

  async function takeTheirs() {
    await addVersion(studio, 'Edits set aside in a conflict', editor.getState().history.present);
    projects.getState().show(await requestJson<SavedProject>(`/projects/${theirs.id}`), 'discard');
  }

  return [
    {
      label: 'Keep mine',
      effect: 'Saves your edits over theirs. Theirs stay under Versions.',
      run: keepMine,
    },
    {
      label: 'Use theirs',
      effect: 'Loads what they saved. Your edits stay under Versions.',
      run: takeTheirs,
    },
    asCopy(studio),
  ];
}

function whenDeleted(studio: Studio): Choice[] {
  async function bringBack() {
    // One that was deleted for good is made again, under the same id.
    const isPurged = await undeleteProject(studio.projects.getState().id).then(
      () => false,
      (error: unknown) => toApiError(error).status === 404 || Promise.reject(error),
    );
    await resume(studio, isPurged ? 0 : undefined);
  }

  return [
    { label: 'Bring it back', effect: 'Puts it back in Projects, with your edits.', run: bringBack },
    asCopy(studio),
  ];
}

function asCopy(studio: Studio): Choice {
  const mine = studio.editor.getState().history.present;
  return {
    label: 'Save mine as a copy',
    effect: 'Goes on in a new project, and leaves the other as it is.',
    run: () => openCopy(studio, { ...mine, name: copyName(mine.name, LIMITS.titleLength) }),
  };
}

async function resume({ projects }: Studio, revision: number | undefined): Promise<void> {
  projects.setState({ dialog: undefined });
  await projects.getState().autosave?.resume(revision);
}
