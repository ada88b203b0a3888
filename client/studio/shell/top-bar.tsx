import { FolderOpen, History, Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { LIMITS } from '#shared/limits.ts';
import { PROJECT_ID } from '#shared/project/structure.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { ExportButton } from '../export/export-button.tsx';
import { GlassControl } from '../look/glass-control.tsx';
import { useReadOnly } from '../projects/editing-controls.tsx';
import type { DialogName } from '../projects/projects-store.ts';
import { SaveStatus } from '../saving/save-status.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { HealthStatus } from './health-status.tsx';
import { UndoButtons } from './undo-buttons.tsx';

const WorkspaceButton = lazyPart(
  async () => (await import('../access/workspace-button.tsx')).WorkspaceButton,
);

/** The project's name and the actions on the whole of it. */
export function TopBar(): ReactNode {
  const name = useEditor(({ history }) => history.present.name);
  const editProject = useEditor((editor) => editor.editProject);
  const { projects, access } = useStudio();
  const readOnly = useReadOnly();
  const opener = (dialog: DialogName) => () => projects.setState({ dialog });

  return (
    <header className="glass flex shrink-0 flex-wrap items-center gap-1 py-1.5 pr-1.5 pl-2.5">
      <img src="/logo.svg" alt="" className="size-6" />
      <h1 className="mx-1.5 whitespace-nowrap font-semibold text-sm tracking-tight max-md:sr-only">
        MCP UI Studio
      </h1>
      <span aria-hidden className="h-4 w-px bg-edge max-md:hidden" />
      <title>{`${name || 'Untitled project'} · MCP UI Studio`}</title>
      <Button variant="ghost" icon={FolderOpen} className="max-lg:px-2.25" onClick={opener('projects')}>
        <span className="max-lg:sr-only">Projects</span>
      </Button>
      <div className="flex min-w-16 flex-1 basis-0 items-center gap-1 pr-1 max-sm:basis-[70%]">
        <input
          aria-label="Project name"
          placeholder="Name this project"
          maxLength={LIMITS.titleLength}
          className="field-sizing-content h-8 min-w-16 max-w-full truncate rounded-control px-2 font-medium enabled:hover:bg-hover focus:bg-surface"
          disabled={readOnly}
          value={name}
          onChange={(event) =>
            editProject([{ op: 'set', id: PROJECT_ID, path: 'name', value: event.target.value }])
          }
        />
        <SaveStatus />
      </div>
      <UndoButtons />
      <IconButton icon={History} label="Versions" onClick={opener('versions')} />
      <HealthStatus />
      <GlassControl />
      {access.liveKeys && <WorkspaceButton />}
      <Button icon={Plug} className="ml-auto max-sm:px-2.25" onClick={opener('connect')}>
        <span className="max-sm:sr-only">Connect</span>
      </Button>
      <ExportButton />
    </header>
  );
}
