import type { ReactNode } from 'react';
import { templates } from '#shared/templates/templates.ts';
import { Section } from '#ui/section.tsx';
import { TAB_LOOKS } from '../shell/tab-looks.ts';
import { useEditor } from '../state/studio.ts';

/** Finished views to start from. */
export function TemplateList(): ReactNode {
  const addView = useEditor((editor) => editor.addView);

  return (
    <Section title="Templates">
      <ul aria-label="Templates" className="grid grid-cols-2 gap-1.5">
        {templates.map(({ id, name, description, kind, build }) => {
          const Icon = TAB_LOOKS[kind].icon;
          return (
            <li key={id}>
              <button
                type="button"
                onClick={() => build().views.forEach(addView)}
                className="flex size-full cursor-pointer flex-col gap-0.5 rounded-control border border-line bg-surface p-2.5 text-left hover:border-accent"
              >
                <span className="flex items-center gap-1.5 font-medium">
                  <Icon aria-hidden className="size-3.5 shrink-0 text-accent-ink" />
                  {name}
                </span>
                <span className="text-muted text-xs">{description}</span>
              </button>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
