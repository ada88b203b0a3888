import type { ReactNode } from 'react';
import type { VersionSummary } from '#shared/api/projects.ts';
import { LIMITS } from '#shared/limits.ts';
import { copyName } from '#shared/text/names.ts';
import { Button } from '#ui/button.tsx';
import { TimeAgo } from '#ui/time-ago.tsx';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { Banner } from './banner.tsx';
import { openCopy, restoreVersion } from './project-actions.ts';

/** Says that a saved version is shown, and leads out of it. */
export function VersionBanner({ version }: { version: VersionSummary }): ReactNode {
  const studio = useStudio();
  const { run, error } = useRequest();
  const { id, open } = studio.projects.getState();
  const project = studio.editor.getState().history.present;
  const copy = { ...project, name: copyName(project.name, LIMITS.titleLength) };

  const actions = (
    <>
      <Button size="small" onClick={() => run(() => open({ id }))}>
        Back to the project
      </Button>
      <Button size="small" onClick={() => run(() => openCopy(studio, copy))}>
        Open a copy
      </Button>
      <Button size="small" variant="primary" onClick={() => run(() => restoreVersion(studio, version))}>
        Restore
      </Button>
    </>
  );

  return (
    <Banner tone={error ? 'error' : 'info'} actions={actions}>
      {error?.message ?? (
        <>
          This is the version <b className="font-semibold">{version.name}</b>, saved{' '}
          <TimeAgo at={version.createdAt} />. You can try it, but not edit it.
        </>
      )}
    </Banner>
  );
}
