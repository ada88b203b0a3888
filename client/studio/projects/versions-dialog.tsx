import { History } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { VersionSummary } from '#shared/api/projects.ts';
import { LIMITS } from '#shared/limits.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { ConfirmDelete } from '#ui/confirm-delete.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { TextField } from '#ui/text-field.tsx';
import { TimeAgo } from '#ui/time-ago.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { request } from '../backend/request.ts';
import { useFetched } from '../backend/use-fetched.ts';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { AddressLink } from './address-link.tsx';
import { addVersion, restoreVersion } from './project-actions.ts';
import { ROW } from './project-row.tsx';
import { savedNow } from './saved-now.ts';
import { useProjects } from './use-projects.ts';

/** The open project's named versions, to add, look at and restore. */
export function VersionsDialog({ onClose }: { onClose(): void }): ReactNode {
  const studio = useStudio();
  const { id, isStored, version: shown, open } = useProjects((projects) => projects);
  const path = `/projects/${id}/versions`;
  const [changes, setChanges] = useState(0);
  const listed = useFetched<{ versions: VersionSummary[] }>(isStored || shown ? path : undefined, {
    after: changes,
  });
  const working = useRequest();
  const [name, setName] = useState('');

  const versions = listed.data?.versions ?? [];
  const usualName = `Version ${versions.length + 1}`;
  const act = (work: () => Promise<unknown>) =>
    working.run(() => work().finally(() => setChanges(changes + 1)));

  function add(event: FormEvent) {
    event.preventDefault();
    act(async () => {
      await savedNow(studio);
      await addVersion(studio, name.trim() || usualName);
      setName('');
    });
  }

  return (
    <Dialog
      title="Versions"
      description="A version keeps the design as it is now, at an address of its own. Records are not part of it."
      className="max-w-xl"
      onClose={onClose}
    >
      {!shown && (
        <form className="flex gap-2" onSubmit={add}>
          <TextField
            hideLabel
            data-own-undo
            label="Version name"
            placeholder={usualName}
            maxLength={LIMITS.titleLength}
            className="flex-1"
            value={name}
            onChange={setName}
          />
          <Button type="submit" variant="primary" busy={working.busy}>
            Save version
          </Button>
        </form>
      )}
      <ErrorNotice error={working.error ?? listed.error} />
      {versions.length === 0 && (
        <EmptyState icon={History} title="No versions yet">
          Save one before a big change, and come back to it at any time.
        </EmptyState>
      )}
      <ul aria-label="Versions" className="-mx-2 empty:hidden">
        {versions.map((version) => (
          <li key={version.id} className={ROW}>
            <AddressLink
              address={{ id, versionId: version.id }}
              onOpen={() => act(() => open({ id, versionId: version.id }))}
            >
              <span className="block truncate font-medium">{version.name}</span>
              <span className="text-muted text-xs">
                Saved <TimeAgo at={version.createdAt} />
              </span>
            </AddressLink>
            {version.id === shown?.id && <Badge tone="accent">Shown</Badge>}
            <Button
              size="small"
              aria-label={`Restore ${version.name}`}
              onClick={() => act(() => restoreVersion(studio, version))}
            >
              Restore
            </Button>
            {version.id !== shown?.id && (
              <ConfirmDelete
                label={`Delete ${version.name}`}
                onDelete={() => act(() => request(`${path}/${version.id}`, { method: 'DELETE' }))}
              />
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
