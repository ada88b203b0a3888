import { isObject } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { STANDARDS } from '#shared/resource/standards.ts';
import type { ProjectOptions } from './public-types.ts';

const NAMES: (keyof ProjectOptions)[] = ['handlers', 'records', 'standard', 'tools', 'env'];

/** Throws unless options fit the project. Types cannot know its names, and JavaScript has no types. */
export function checkOptions(options: ProjectOptions, project: Project): void {
  const { handlers = {}, tools = [], standard } = options;
  const toolNames = project.tools.map(({ name }) => name);

  for (const name of Object.keys(options)) checkAmong(NAMES, name, 'No option');
  if (standard !== undefined) checkAmong(STANDARDS, standard, 'No standard');

  if (!Array.isArray(tools)) throw new Error('tools: expected a list of names.');
  for (const name of tools) checkAmong(toolNames, name, 'tools: no tool');

  if (!isObject(handlers)) throw new Error('handlers: expected an object of functions.');
  for (const [name, handler] of Object.entries(handlers)) {
    checkAmong(toolNames, name, 'handlers: no tool');
    if (typeof handler !== 'function') throw new Error(`handlers: ${name} must be a function.`);
  }
}

function checkAmong(names: readonly string[], name: string, subject: string): void {
  if (!names.includes(name)) throw new Error(`${subject} is named "${name}". There are ${names.join(', ')}.`);
}
