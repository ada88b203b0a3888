import { type ReactNode, useState } from 'react';
import { addProjectEdits } from '#shared/starters/add-project.ts';
import type { Template } from '#shared/templates/template.ts';
import { templates } from '#shared/templates/templates.ts';
import { toast } from '#ui/toast.ts';
import { useStudio } from '../state/studio.ts';
import { TemplateThumbnail, viewStyles } from './template-thumbnail.tsx';

/** Each template as a button that adds it, with its tools, to the open project. */
export function TemplateCards(): ReactNode {
  const { editor } = useStudio();
  const [styles] = useState(viewStyles);

  function add({ name, kind, build }: Template) {
    const { history, editProject, focus } = editor.getState();
    const { viewId, edits } = addProjectEdits(history.present, build());
    const refusal = editProject(edits);
    if (refusal) toast.error(`${name} could not be added: ${refusal}`);
    else focus({ tab: kind, viewId, prompted: undefined });
  }

  return (
    <ul aria-label="Templates" className="grid grid-cols-[repeat(auto-fill,minmax(8rem,1fr))] gap-2">
      {templates.map((template) => (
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
