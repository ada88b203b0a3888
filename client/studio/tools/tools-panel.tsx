import type { ReactNode } from 'react';
import { resolveTools } from '#shared/tools/resolve.ts';
import { Badge } from '#ui/badge.tsx';
import { Section } from '#ui/section.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor } from '../state/studio.ts';

/** The tools that the exported server will have. */
export function ToolsPanel(): ReactNode {
  const project = useEditor(({ shown }) => shown.project);

  return (
    <PanelBody>
      <Section title="Tools of this server">
        <ul className="flex flex-col gap-1.5">
          {resolveTools(project).map(({ name, description, visibility }) => (
            <li key={name} className="rounded-control border border-line bg-surface p-2.5">
              <p className="flex items-center justify-between gap-2">
                <code className="truncate font-code font-medium text-xs">{name}</code>
                {!visibility.includes('model') && <Badge>App only</Badge>}
              </p>
              <p className="wrap-anywhere mt-1 text-muted text-xs">{description}</p>
            </li>
          ))}
        </ul>
      </Section>
    </PanelBody>
  );
}
