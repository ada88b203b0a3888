import type { ReactNode } from 'react';
import { Section } from '#ui/section.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor } from '../state/studio.ts';
import { AddSource } from './add-source.tsx';
import { ConnectionCard } from './connection-card.tsx';
import { useStatuses } from './use-statuses.ts';
import { useSteps } from './use-steps.tsx';

const MODES = [
  { value: 'live', label: 'Live' },
  { value: 'mock', label: 'Mock' },
] as const;

/** The servers and APIs that the project's tools call, and the ways to add one. */
export function SourcesPanel(): ReactNode {
  const project = useEditor(({ history }) => history.present);
  const editProject = useEditor((editor) => editor.editProject);
  const { connections, tools, mock } = project;
  const { statuses } = useStatuses(connections);
  const { dialog, steps } = useSteps();

  const modeSwitch = tools.some((tool) => tool.mock) && (
    <Segmented
      label="Answer from the API or from examples"
      value={mock ? 'mock' : 'live'}
      options={MODES}
      onChange={(mode) =>
        editProject([{ op: 'set', id: 'project', path: 'mock', value: mode === 'mock' || undefined }])
      }
    />
  );

  return (
    <PanelBody edits>
      {connections.length === 0 ? (
        <div className="pt-1">
          <h2 className="font-semibold text-sm">Give what you already have a UI</h2>
          <p className="text-muted text-xs">
            Each tool of a server or an API gets a form and a view of its result, with no model and no code.
          </p>
        </div>
      ) : (
        <Section title="Sources" aside={modeSwitch}>
          {connections.map((connection, at) => (
            <ConnectionCard key={connection.id} {...{ project, connection, steps }} status={statuses[at]} />
          ))}
        </Section>
      )}
      <AddSource steps={steps} />
      {dialog}
    </PanelBody>
  );
}
