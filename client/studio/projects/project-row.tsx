import { CopyPlus, Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { ProjectSummary } from '#shared/api/projects.ts';
import { LIMITS } from '#shared/limits.ts';
import { Badge } from '#ui/badge.tsx';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { CONTROL } from '#ui/field.tsx';
import { TimeAgo } from '#ui/time-ago.tsx';
import { AddressLink } from './address-link.tsx';

interface Props {
  project: ProjectSummary;
  badge?: string;
  onOpen(): void;
  onRename(name: string): void;
  onDuplicate(): void;
  onDownload(): void;
  onDelete(): void;
}

export const ROW = 'flex min-h-13 items-center gap-1 rounded-control pr-2 hover:bg-hover';

/** One saved project, and what can be done with it. */
export function ProjectRow({
  project,
  badge,
  onOpen,
  onRename,
  onDuplicate,
  onDownload,
  onDelete,
}: Props): ReactNode {
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const name = nameOf(project);

  function finishRenaming(typed: string) {
    setRenaming(false);
    if (typed.trim() && typed !== project.name) onRename(typed.trim());
  }

  return (
    <li className={ROW}>
      {renaming ? (
        <input
          ref={(input) => input?.select()}
          data-own-escape
          data-own-undo
          aria-label="New name"
          maxLength={LIMITS.titleLength}
          defaultValue={project.name}
          className={cn(CONTROL, 'mx-1 h-8')}
          onBlur={(event) => finishRenaming(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'Escape') return;
            event.preventDefault();
            if (event.key === 'Escape') event.currentTarget.value = project.name;
            renameButton.current?.focus();
          }}
        />
      ) : (
        <AddressLink address={project} onOpen={onOpen}>
          <span className="flex items-center gap-2">
            <span className="truncate font-medium">{name}</span>
            {badge && <Badge tone="accent">{badge}</Badge>}
          </span>
          <span className="block truncate text-muted text-xs">
            Edited <TimeAgo at={project.updatedAt} />
            {` · ${project.views.map(({ title }) => title).join(', ') || 'No views'}`}
          </span>
        </AddressLink>
      )}
      <IconButton
        ref={renameButton}
        size="small"
        icon={Pencil}
        label={`Rename ${name}`}
        onClick={() => setRenaming(true)}
      />
      <IconButton size="small" icon={CopyPlus} label={`Duplicate ${name}`} onClick={onDuplicate} />
      <IconButton size="small" icon={Download} label={`Download ${name}`} onClick={onDownload} />
      <IconButton size="small" icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  );
}

/** A project's name, which may be blank. */
export function nameOf({ name }: { name: string }): string {
  return name.trim() || 'Untitled project';
}
