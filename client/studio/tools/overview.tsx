import {
  AppWindow,
  Code,
  Database,
  FileText,
  FlaskConical,
  Globe,
  MessageSquareText,
  Server,
  Table2,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Project } from '#shared/project/schema.ts';
import { freshPrompt, freshResource, freshTool } from '#shared/starters/new-entries.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { toolWarnings } from '#shared/tools/warnings.ts';
import { Badge } from '#ui/badge.tsx';
import { EditingControls } from '../projects/editing-controls.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { AddCollection } from './add-collection.tsx';
import { AllTools } from './all-tools.tsx';
import type { AddEntry } from './entry-editor.tsx';
import { EntryList, type EntrySummary } from './entry-list.tsx';

const SOURCE_ICONS = {
  examples: FlaskConical,
  collection: Database,
  dataset: Table2,
  http: Globe,
  upstream: Server,
  script: Code,
};

interface Props {
  project: Project;
  onOpen(id: string): void;
  onAdd: AddEntry;
}

/** All that the server offers. */
export function Overview({ project, onOpen, onAdd }: Props): ReactNode {
  return (
    <PanelBody>
      <EntryList
        title="Tools"
        noun="tool"
        empty="What the model and your views can call."
        entries={resolveTools(project).map((tool) => summarise(project, tool))}
        onOpen={onOpen}
        onAdd={() => onAdd('tools', freshTool(project))}
      >
        <EditingControls>
          <AddCollection />
          <AllTools project={project} />
        </EditingControls>
      </EntryList>
      <EntryList
        title="Resources"
        noun="resource"
        empty="Fixed texts that a host can read, such as a guide."
        entries={project.resources.map(({ id, uri, name }) => ({
          id,
          icon: FileText,
          name: uri,
          note: name,
        }))}
        onOpen={onOpen}
        onAdd={() => onAdd('resources', freshResource(project))}
      />
      <EntryList
        title="Prompts"
        noun="prompt"
        empty="Messages that people pick in their host, with blanks to fill in."
        entries={project.prompts.map(({ id, name, description, text }) => ({
          id,
          icon: MessageSquareText,
          name,
          note: description ?? text,
        }))}
        onOpen={onOpen}
        onAdd={() => onAdd('prompts', freshPrompt(project))}
      />
    </PanelBody>
  );
}

function summarise(project: Project, tool: ResolvedTool): EntrySummary {
  const { id, name, description, opens, source, visibility } = tool;
  const warns = Object.values(toolWarnings(project, tool)).flat().length > 0;

  const badges = (
    <>
      {tool.hidden && <Badge>Hidden</Badge>}
      {!visibility.includes('model') && <Badge>Views only</Badge>}
      {warns && (
        <TriangleAlert role="img" aria-label="Has a warning" className="size-3.5 shrink-0 text-warning" />
      )}
    </>
  );
  return { id, name, badges, note: description, icon: opens ? AppWindow : SOURCE_ICONS[source.type] };
}
