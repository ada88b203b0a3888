import type { CallToolResult } from '@modelcontextprotocol/server';
import { resolve, resolveArguments } from '#shared/bindings/resolve.ts';
import { messageOf } from '#shared/error-message.ts';
import { inputsOf } from '#shared/form/fields.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { updatesRecords } from '#shared/tools/source-inputs.ts';
import { argumentCheck } from '../check-arguments.ts';
import { dataOf } from '../sources/answer.ts';
import type { Asker, Call } from '../sources/call.ts';
import { errorResult } from '../tool-results.ts';
import type { ToolRunner } from '../tool-runner.ts';
import { askForm, type FormAsking } from './ask-form.ts';
import { askForInputs } from './ask-inputs.ts';
import { type Elicit, startAsking } from './ask-user.ts';
import { openedForm } from './opened-form.ts';

export interface AskingCall {
  tool: ResolvedTool;
  run: ToolRunner;
  callTool: Call['callTool'];
  asker: Asker;
  elicit: Elicit;
}

type Asking = Pick<FormAsking, 'title' | 'ask' | 'readTool'> & {
  call(name: string, args: JsonObject): Promise<CallToolResult>;
};

/** Runs a tool that has `elicit` on: asks for what is missing, and then for the form that a host cannot show. */
export async function runAsking(
  { tool, run, callTool, asker, elicit }: AskingCall,
  args: JsonObject,
): Promise<CallToolResult> {
  const call: Asking['call'] = async (name, sent) =>
    (await callTool(name, sent, asker)) ?? errorResult(`No tool is named "${name}".`);
  const asking: Asking = {
    call,
    title: tool.title ?? tool.opens?.title ?? tool.name,
    ask: startAsking(elicit),
    readTool: async (name, sent) => dataOf(await call(name, sent)),
  };

  try {
    const input = await completed(tool, args, asking);
    const result = await run(input, asker);
    const form = openedForm(tool);
    return form && !asker.showsViews && !result.isError
      ? await submitted(form, input, dataOf(result), asking)
      : result;
  } catch (error) {
    return errorResult(messageOf(error));
  }
}

async function completed(
  tool: ResolvedTool,
  args: JsonObject,
  { call: _call, ...asking }: Asking,
): Promise<JsonObject> {
  const [form] = tool.forms;
  if (!form || updatesRecords(tool.source))
    return askForInputs(asking.title, tool.inputSchema, args, asking.ask);
  // A button may send only a part of what the form does.
  if (isComplete(tool, args)) return args;

  const filled = await askForm({ ...asking, form, given: args, isWhole: false });
  return { ...args, ...filled.args };
}

function isComplete(tool: ResolvedTool, args: JsonObject): boolean {
  try {
    return Boolean(argumentCheck(tool)(args));
  } catch {
    return false;
  }
}

async function submitted(
  form: NodeOf<'Form'>,
  input: JsonObject,
  data: JsonObject,
  { call, ...asking }: Asking,
): Promise<CallToolResult> {
  const names = inputsOf(form).map(({ node }) => node.props.name);
  const given = Object.fromEntries(
    Object.entries({ ...input, ...data }).filter(([name]) => names.includes(name)),
  );
  const { args, scope } = await askForm({ ...asking, form, given, call: { input, data }, isWhole: true });

  const result = await call(form.props.tool ?? '', {
    ...resolveArguments(form.props.arguments, scope),
    ...args,
  });
  if (result.isError) return result;
  const text =
    `The user submitted "${asking.title}". ${toText(resolve(form.props.successText, scope))}`.trim();
  return { ...result, content: [{ type: 'text', text }, ...result.content] };
}
