import type { ReactNode } from 'react';
import type { ProjectSummary } from '#shared/api/projects.ts';
import { Button } from '#ui/button.tsx';
import { ConfirmDelete } from '#ui/confirm-delete.tsx';
import { TimeAgo } from '#ui/time-ago.tsx';
import { nameOf, ROW } from './project-row.tsx';

interface Props {
  projects: ProjectSummary[];
  onUndelete(id: string): void;
  onPurge(id: string): void;
}

/** Deleted projects, which stay with their records and versions until they are deleted for good. */
export function DeletedProjects({ projects, onUndelete, onPurge }: Props): ReactNode {
  if (projects.length === 0) return null;

  return (
    <details className="border-line border-t pt-2">
      <summary className="cursor-pointer font-medium text-muted">{`Deleted (${projects.length})`}</summary>
      <ul aria-label="Deleted projects" className="-mx-2 mt-1">
        {projects.map((project) => (
          <li key={project.id} className={ROW}>
            <span className="min-w-0 flex-1 px-2">
              <span className="block truncate font-medium">{nameOf(project)}</span>
              <span className="text-muted text-xs">
                Deleted <TimeAgo at={project.deletedAt ?? project.updatedAt} />
              </span>
            </span>
            <Button size="small" onClick={() => onUndelete(project.id)}>
              Bring back
            </Button>
            <ConfirmDelete
              label={`Delete ${nameOf(project)} for good`}
              onDelete={() => onPurge(project.id)}
            />
          </li>
        ))}
      </ul>
    </details>
  );
}
