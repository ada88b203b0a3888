import { requiredVariablesOf, variablesOf } from '../connections/variables.ts';
import type { Project } from '../project/schema.ts';

/** An environment variable that a project's connections read. */
export interface ProjectVariable {
  name: string;
  isRequired: boolean;
  /** The names of those connections. */
  readers: string[];
}

/** Whether a project has a collection, and so needs somewhere to write. */
export function keepsRecords({ tools }: Project): boolean {
  return tools.some(({ source }) => source.type === 'collection');
}

/** The variables of a project, each once. Only those of a connection that a tool really calls are required. */
export function projectVariables({ connections, tools, mock }: Project): ProjectVariable[] {
  const called = tools.flatMap((tool) =>
    'connection' in tool.source && !(mock && tool.mock) ? tool.source.connection : [],
  );
  const required = connections.filter(({ id }) => called.includes(id)).flatMap(requiredVariablesOf);
  return [...new Set(connections.flatMap(variablesOf))].map((name) => ({
    name,
    isRequired: required.includes(name),
    readers: connections.filter((each) => variablesOf(each).includes(name)).map((each) => each.name),
  }));
}
