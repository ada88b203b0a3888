import type { ReactNode } from 'react';
import type { Project, Prompt, Resource, Tool } from '#shared/project/schema.ts';
import { freshPrompt, freshResource, freshTool } from '#shared/starters/new-entries.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { resourceUses, toolUses } from '#shared/tools/tool-use.ts';
import { EntryHeader } from './entry-header.tsx';
import { PromptEditor } from './prompt-editor.tsx';
import { ResourceEditor } from './resource-editor.tsx';
import { ToolEditor } from './tool-editor.tsx';

/** Adds an entry to one of the project's lists, and opens it. */
export type AddEntry = (list: 'tools' | 'resources' | 'prompts', entry: Tool | Resource | Prompt) => void;

interface Props {
  project: Project;
  id: string;
  onAdd: AddEntry;
  onBack(): void;
  onRemove(): void;
}

/** The editor of the tool, resource or prompt with this id, under its header. */
export function EntryEditor({ project, id, onAdd, ...actions }: Props): ReactNode {
  const tool = project.tools.find((each) => each.id === id);
  const resolved = tool && resolveTools(project).find((each) => each.id === id);
  if (tool && resolved) {
    const duplicate = () => onAdd('tools', freshTool(project, tool));
    return (
      <>
        <EntryHeader name={tool.name} uses={toolUses(project, tool)} onDuplicate={duplicate} {...actions} />
        <ToolEditor {...{ project, tool, resolved }} />
      </>
    );
  }

  const resource = project.resources.find((each) => each.id === id);
  if (resource) {
    const duplicate = () => onAdd('resources', freshResource(project, resource));
    const uses = resourceUses(project, resource);
    return (
      <>
        <EntryHeader name={resource.uri} uses={uses} onDuplicate={duplicate} {...actions} />
        <ResourceEditor {...{ project, resource }} />
      </>
    );
  }

  const prompt = project.prompts.find((each) => each.id === id);
  if (!prompt) return null;
  const duplicate = () => onAdd('prompts', freshPrompt(project, prompt));
  return (
    <>
      <EntryHeader name={prompt.name} uses={[]} onDuplicate={duplicate} {...actions} />
      <PromptEditor prompt={prompt} />
    </>
  );
}
