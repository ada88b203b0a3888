import type { ReactNode } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Section } from '#ui/section.tsx';

const TemplateCards = lazyPart(async () => (await import('./template-cards.tsx')).TemplateCards);

/** Finished views to start from. The first paint does not wait for them. */
export function TemplateList(): ReactNode {
  return (
    <Section title="Templates">
      <TemplateCards />
    </Section>
  );
}
