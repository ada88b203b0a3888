import type { Project, Tool } from '#shared/project/schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';

/** What each page of a tool's editor is given. */
export interface ToolProps {
  project: Project;
  /** As it is stored, with only what someone chose. */
  tool: Tool;
  /** As a server lists it. */
  resolved: ResolvedTool;
}
