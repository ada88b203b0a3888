import type { Project, Prompt, Resource, Tool } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { uniqueName } from '../text/names.ts';
import { claimId } from './draft.ts';

/** Leaves room, in a name of at most 64 characters, for the number that makes it unique. */
const STEM_LENGTH = 60;

const STARTER_TOOL: Omit<Tool, 'id'> = {
  name: 'new_tool',
  source: { type: 'examples', examples: [{ result: { message: 'Hello' } }] },
};

const STARTER_RESOURCE: Omit<Resource, 'id'> = {
  name: 'Guide',
  uri: 'docs://guide',
  mimeType: 'text/markdown',
  text: '# Guide\n\nWhat the model should know about this server.',
};

const STARTER_PROMPT: Omit<Prompt, 'id'> = {
  name: 'summarize',
  arguments: [{ name: 'topic', required: true }],
  text: 'Summarize what is known about {{input.topic}}.',
};

/** A new tool, or a copy of one, with a free id and name. */
export function freshTool(project: Project, like = STARTER_TOOL): Tool {
  return { ...like, id: freeId(project, 'tool'), name: freeName(like.name, project.tools) };
}

/** A new resource, or a copy of one, with a free id and URI. */
export function freshResource(project: Project, like = STARTER_RESOURCE): Resource {
  const uri = uniqueName(like.uri, new Set(project.resources.map((resource) => resource.uri)), '-');
  return { ...like, id: freeId(project, 'resource'), uri };
}

/** A new prompt template, or a copy of one, with a free id and name. */
export function freshPrompt(project: Project, like = STARTER_PROMPT): Prompt {
  return { ...like, id: freeId(project, 'prompt'), name: freeName(like.name, project.prompts) };
}

function freeId(project: Project, base: string): string {
  return claimId(base, new Set(allIds(project)));
}

function freeName(name: string, siblings: { name: string }[]): string {
  return uniqueName(name.slice(0, STEM_LENGTH), new Set(siblings.map((sibling) => sibling.name)));
}
