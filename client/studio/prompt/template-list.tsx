import { lazy, type ReactNode, Suspense } from 'react';
import { Notice } from '#ui/notice.tsx';
import { Section } from '#ui/section.tsx';

const NotLoaded = () => <Notice tone="error">The templates could not be loaded. Reload to try again.</Notice>;

const TemplateCards = lazy(() =>
  import('./template-cards.tsx').then(
    (loaded) => ({ default: loaded.TemplateCards }),
    () => ({ default: NotLoaded }),
  ),
);

/** Finished views to start from. They are not part of the first load. */
export function TemplateList(): ReactNode {
  return (
    <Section title="Templates">
      <Suspense>
        <TemplateCards />
      </Suspense>
    </Section>
  );
}
