import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useStudio } from '../state/studio.ts';
import { Banner } from './banner.tsx';
import type { DialogName } from './projects-store.ts';
import { useProjects } from './use-projects.ts';

const VersionBanner = lazyPart(async () => (await import('./version-banner.tsx')).VersionBanner);

/** What must be known about the open project before going on with it. Mostly, nothing. */
export function ProjectNotices(): ReactNode {
  const { projects } = useStudio();
  const { save, version, failure, autosave } = useProjects((state) => state);
  const opener = (label: string, dialog: DialogName) => (
    <Button size="small" onClick={() => projects.setState({ dialog })}>
      {label}
    </Button>
  );

  if (version) return <VersionBanner version={version} />;
  switch (save.kind) {
    case 'new':
      return (
        failure && (
          <Banner tone="error" actions={opener('See all projects', 'projects')}>
            {`That address could not be opened, so this is an empty project. ${failure.message}`}
            {failure.isPassing && ' It opens as soon as it can, unless you start an edit here.'}
          </Banner>
        )
      );
    case 'conflict':
    case 'gone':
      return (
        <Banner tone="error" actions={opener('Choose what to keep', 'conflict')}>
          {`This project was ${save.kind === 'gone' ? 'deleted' : 'changed'} elsewhere, so your edits are not being saved.`}
        </Banner>
      );
    case 'waiting':
    case 'refused':
      return (
        <Banner tone={save.kind === 'waiting' ? 'warning' : 'error'}>
          {`${save.error.message} `}
          {save.error.body?.code === 'STORAGE' && `${save.error.hint} `}
          {autosave?.isAtRisk()
            ? 'This browser has no room for your edits either, so keep this tab open.'
            : `Your edits are kept in this browser${save.kind === 'waiting' ? ', and will be saved as soon as they can be' : ''}.`}
        </Banner>
      );
    default:
      return null;
  }
}
