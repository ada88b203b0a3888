import type { ReactNode } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Section } from '#ui/section.tsx';

/** The cards, once their code has arrived. */
export const TemplateCards = lazyPart<{ like?: string }>(
  async () => (await import('./template-cards.tsx')).TemplateCards,
);

/** Finished views to start from. The first paint does not wait for them. */
export function TemplateList(): ReactNode {
  return (
    <Section title="Templates">
      <TemplateCards />
    </Section>
  );
}
