import { FolderOpen, Plus, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { ProjectSummary } from '#shared/api/projects.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { Notice } from '#ui/notice.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { request } from '../backend/request.ts';
import { useFetched } from '../backend/use-fetched.ts';
import { useRequest } from '../backend/use-request.ts';
import { allDrafts } from '../saving/drafts.ts';
import { useStudio } from '../state/studio.ts';
import { DeletedProjects } from './deleted-projects.tsx';
import { newProject } from './load-project.ts';
import {
  deleteProject,
  downloadProject,
  duplicateProject,
  importProject,
  renameProject,
  undeleteProject,
} from './project-actions.ts';
import { nameOf, ProjectRow } from './project-row.tsx';
import { useProjects } from './use-projects.ts';

/** A list this short is read faster than it is searched. */
const MOST_WITHOUT_SEARCH = 6;

type Listed = { projects: ProjectSummary[] };

/** Every saved project, to open, rename, copy or delete, and the ways to start another. */
export function ProjectsDialog({ onClose }: { onClose(): void }): ReactNode {
  const studio = useStudio();
  const { id: openId, open, show, autosave, save } = useProjects((projects) => projects);
  const kept = useFetched<Listed>('/projects', { after: save.kind });
  const deleted = useFetched<Listed>('/projects?deleted=true');
  const working = useRequest();
  const picker = useRef<HTMLInputElement>(null);
  const [search, setSearch] = useState('');
  const [justDeleted, setJustDeleted] = useState<{ project: ProjectSummary; wasOpen: boolean }>();

  function act(work: () => Promise<unknown>) {
    setJustDeleted(undefined);
    working.run(() => work().finally(() => Promise.all([kept.reload(), deleted.reload()])));
  }

  async function remove(project: ProjectSummary) {
    await deleteProject(studio, project);
    setJustDeleted({ project, wasOpen: project.id === openId });
  }

  async function undo({ project, wasOpen }: NonNullable<typeof justDeleted>) {
    await undeleteProject(project.id);
    if (wasOpen) await open(project);
  }

  async function startNew() {
    await autosave?.flush();
    show(newProject());
  }

  const importFile = (file: File | undefined) => file && act(() => importProject(studio, file));
  const all = kept.data?.projects ?? [];
  const found = all.filter((project) => nameOf(project).toLowerCase().includes(search.trim().toLowerCase()));
  const waiting = new Set(allDrafts().map(({ id }) => id));

  return (
    <Dialog
      title="Projects"
      description={`Each is saved as you work${studio.access.storage === 'browser' ? ', in this browser only' : ''}. Import takes a project.json or an exported zip.`}
      className="max-w-xl"
      onClose={onClose}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        importFile(event.dataTransfer.files[0]);
      }}
    >
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" icon={Plus} onClick={() => act(startNew)}>
          New project
        </Button>
        <Button icon={Upload} onClick={() => picker.current?.click()}>
          Import
        </Button>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".json,.zip"
          aria-label="Project file"
          onChange={(event) => {
            importFile(event.target.files?.[0]);
            event.target.value = '';
          }}
        />
        {(all.length > MOST_WITHOUT_SEARCH || search) && (
          <TextField
            hideLabel
            data-own-undo
            type="search"
            label="Search projects"
            placeholder="Search"
            className="min-w-32 flex-1"
            value={search}
            onChange={setSearch}
          />
        )}
      </div>

      <ErrorNotice error={working.error ?? kept.error} />
      {justDeleted && (
        <Notice tone="info">
          {`Deleted “${nameOf(justDeleted.project)}”. `}
          <button
            type="button"
            ref={focusOnce}
            className="cursor-pointer font-semibold text-accent-ink underline"
            onClick={() => act(() => undo(justDeleted))}
          >
            Undo
          </button>
        </Notice>
      )}

      {kept.data && found.length === 0 && (
        <EmptyState icon={FolderOpen} title={search ? 'No project has that name' : 'No saved projects yet'}>
          {search ? 'Try fewer letters.' : 'The open project is saved with its first edit.'}
        </EmptyState>
      )}
      <ul aria-label="Projects" className="-mx-2 empty:hidden">
        {found.map((project) => (
          <ProjectRow
            key={project.id}
            project={project}
            badge={project.id === openId ? 'Open' : waiting.has(project.id) ? 'Unsaved edits' : undefined}
            onOpen={() => (project.id === openId && autosave ? onClose() : act(() => open(project)))}
            onRename={(name) => act(() => renameProject(studio, project.id, name))}
            onDuplicate={() => act(() => duplicateProject(studio, project.id))}
            onDownload={() => act(() => downloadProject(studio, project.id))}
            onDelete={() => act(() => remove(project))}
          />
        ))}
      </ul>
      <DeletedProjects
        projects={deleted.data?.projects ?? []}
        onUndelete={(id) => act(() => undeleteProject(id))}
        onPurge={(id) => act(() => request(`/projects/${id}?purge=true`, { method: 'DELETE' }))}
      />
    </Dialog>
  );
}

/** The button that was pressed has gone with its row, so the focus moves to what takes that back. */
function focusOnce(button: HTMLButtonElement | null): void {
  button?.focus();
}
