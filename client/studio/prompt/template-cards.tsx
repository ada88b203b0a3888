import type { ReactNode } from 'react';
import { addProjectEdits } from '#shared/starters/add-project.ts';
import type { Template } from '#shared/templates/template.ts';
import { templates } from '#shared/templates/templates.ts';
import { templatesLike } from '#shared/templates/templates-like.ts';
import { Section } from '#ui/section.tsx';
import { toast } from '#ui/toast.ts';
import { useStudio } from '../state/studio.ts';
import { TemplateThumbnail } from './template-thumbnail.tsx';
import { usePageStyles } from './use-page-styles.ts';

/** Each template, or each that is `like` a description, as a button that adds it to the open project. */
export function TemplateCards({ like }: { like?: string }): ReactNode {
  const offered = like === undefined ? templates : templatesLike(like);
  if (offered.length === 0) return null;
  if (like === undefined) return <Cards label="Templates" offered={offered} />;

  return (
    <Section title="Start from a template instead">
      <Cards label="Close matches" offered={offered} />
    </Section>
  );
}

function Cards({ label, offered }: { label: string; offered: Template[] }): ReactNode {
  const { editor } = useStudio();
  const styles = usePageStyles();

  function add({ name, kind, build }: Template) {
    const { history, editProject, focus } = editor.getState();
    const { viewId, edits } = addProjectEdits(history.present, build());
    const refusal = editProject(edits);
    if (refusal) toast.error(`${name} could not be added: ${refusal}`);
    else focus({ tab: kind, viewId, prompted: undefined });
  }

  return (
    <ul aria-label={label} className="grid grid-cols-[repeat(auto-fill,minmax(8rem,1fr))] gap-2">
      {offered.map((template) => (
        <li key={template.id}>
          <button
            type="button"
            onClick={() => add(template)}
            className="flex size-full cursor-pointer flex-col overflow-hidden rounded-control border border-line bg-surface text-left transition-colors hover:border-accent"
          >
            <TemplateThumbnail template={template} styles={styles} />
            <span className="px-2.5 pt-2 font-medium">{template.name}</span>
            <span className="px-2.5 pb-2 text-muted text-xs">{template.description}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
