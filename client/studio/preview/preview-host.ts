import type { Asked } from '#shared/elicit/question.ts';
import type { JsonObject } from '#shared/json.ts';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import { isOutside } from '#shared/project/outside.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { isWebUrl } from '#shared/text/web-url.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import { changesRecords } from '#shared/tools/tool-use.ts';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import type { Host } from '#view/host.ts';
import { requestJson, toApiError } from '../backend/request.ts';
import { PREVIEW_LABELS, type PreviewName } from '../drawer/session-store.ts';
import { savedNow } from '../projects/saved-now.ts';
import type { Studio } from '../state/studio.ts';

const MOST_SAID = 20;

/** What the studio does for a view, whichever way that asks. */
export interface PreviewHost
  extends Required<Pick<Host, 'callTool' | 'readResource' | 'sendMessage' | 'openLink' | 'updateContext'>> {
  save: typeof saveFile;
  /** Gives the mode that is granted. */
  showAs(mode: DisplayMode): Promise<DisplayMode>;
}

/** Runs a tool of what is shown on the engine, as an export would. Its questions are put to the user, if `canAnswer`. */
export async function callEngine(
  studio: Studio,
  name: string,
  args: JsonObject,
  caller?: 'model' | 'app',
  canAnswer = true,
): Promise<ToolResult> {
  const { project } = studio.editor.getState().shown;
  const projectId = await ownerOfRecords(studio, name);
  // Each emulation wraps a result in its own way.
  const body = {
    project: { ...project, standard: undefined },
    projectId,
    name,
    arguments: args,
    caller,
    canAnswer,
  };
  const reply = await requestJson<Asked | ToolResult>('/preview/call', { body });
  const result =
    'question' in reply
      ? await (await import('../elicit/answer-questions.tsx')).answerQuestions(name, reply)
      : reply;

  // Both previews show the same records, whichever of them wrote.
  const source = project.tools.find((tool) => tool.name === name)?.source;
  const hasWritten = source && changesRecords(source) && !result.isError;
  if (hasWritten && projectId) studio.trials.getState().noteWrite();
  if (hasWritten && studio.access.storage === 'browser') {
    const description = 'This studio has no database. An export keeps its records.';
    toast('No record was kept', { id: 'no-records', description });
  }
  return result;
}

/** The project whose records a tool works on. Trying an example, a draft or an old version keeps nothing. */
async function ownerOfRecords(studio: Studio, name: string): Promise<string | undefined> {
  const { id, isStored, version } = studio.projects.getState();
  const tool = studio.editor.getState().history.present.tools.find((each) => each.name === name);
  if (version || studio.access.storage === 'browser' || tool?.source.type !== 'collection') return undefined;

  if (!isStored) await savedNow(studio);
  return id;
}

/** The studio as the host of a previewed view. The iframe reaches it through an emulation. */
export function createPreviewHost(studio: Studio, preview: PreviewName): PreviewHost {
  const { editor, session, output, workbench } = studio;

  async function callTool(name: string, args: JsonObject) {
    const { view, project } = editor.getState().shown;
    const projectId = studio.projects.getState().id;
    const result = await callEngine(studio, name, args, 'app');

    const isSubmit = nodesOfType(view.root, 'Form').some(({ props }) => props.tool === name);
    // What is sent to someone else's tool is no submission, and may hold a secret.
    const isOwn = project.tools.some((tool) => tool.name === name && !isOutside(tool.source));
    if (isSubmit && isOwn && !result.isError) {
      await session.getState().store({ projectId, preview, form: view.title, tool: name, values: args });
      output.getState().showSubmitted();
      toast.success(`Submission stored from the ${PREVIEW_LABELS[preview]} preview`);
    }
    return result;
  }

  return {
    callTool: (name, args) => callTool(name, args).catch(toErrorResult),
    save: saveFile,
    async readResource(uri) {
      const found = editor.getState().shown.project.resources.find((resource) => resource.uri === uri);
      if (!found) throw new Error(`No resource has the URI ${uri}.`);
      return found.text;
    },
    async openLink(url) {
      if (!isWebUrl(url)) throw new Error('A host opens only http and https addresses.');
      window.open(url, '_blank', 'noopener,noreferrer');
    },
    async sendMessage(text) {
      const { said, layout, toolId } = workbench.getState();
      workbench.setState({ said: [...said.slice(1 - MOST_SAID), text] });
      if (layout !== 'chat' && !toolId) toast('A host would send this in the chat', { description: text });
    },
    updateContext: async (context) => workbench.setState({ context }),
    async showAs(displayMode) {
      workbench.getState().emulate({ displayMode });
      return displayMode;
    },
  };
}

/** A refusal by the API, in the form that a view shows in place. */
function toErrorResult(thrown: unknown): ToolResult {
  const { message, hint } = toApiError(thrown);
  return { isError: true, content: [{ type: 'text', text: hint ? `${message}\n${hint}` : message }] };
}
