import type { CallToolResult } from '@modelcontextprotocol/server';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { argumentCheck, schemaCheck } from './check-arguments.ts';
import { withinResultLimit } from './foreign-result.ts';
import { type Handler, readReturned } from './handlers.ts';
import { cutResult } from './http/cut-result.ts';
import { neededDefaults } from './http/parameters.ts';
import { lazy } from './lazy.ts';
import { withFields } from './pick-fields.ts';
import { type Answer, dataOf } from './sources/answer.ts';
import { askSource, type Surroundings } from './sources/ask-source.ts';
import type { Asker } from './sources/call.ts';
import { errorResult, toResult } from './tool-results.ts';
import { viewData } from './view-data.ts';

/** Runs one tool. Every failure comes back as an error result. */
export type ToolRunner = (args: JsonObject, asker: Asker) => Promise<CallToolResult>;

/** Checks the arguments, asks the handler or else the source, and checks the answer. */
export function toolRunner(tool: ResolvedTool, around: Surroundings, handler?: Handler): ToolRunner {
  const { source, fixed, pick } = tool;
  // Another server judges its own calls, and its errors pass through as they are.
  const checkArguments = lazy(() =>
    source.type === 'upstream' && !handler ? (args: JsonObject) => args : argumentCheck(tool),
  );
  const checkOutput = lazy(() => schemaCheck(tool.outputSchema ?? {}));

  async function run(args: JsonObject, asker: Asker) {
    const open = fixed
      ? Object.fromEntries(Object.entries(args).filter(([name]) => !Object.hasOwn(fixed, name)))
      : args;
    const input = checkArguments()(open);
    const ask = (sent = input) =>
      askSource(source, { ...neededDefaults(tool), ...sent, ...fixed }, around, asker);
    const answer = handler
      ? readReturned(
          await handler(
            { ...input, ...fixed },
            { signal: asker.signal, caller: asker.identity, source: async (sent) => dataOf(await ask(sent)) },
          ),
        )
      : await ask();
    if ('content' in answer) return answer;

    const issues = tool.outputSchema ? checkOutput()(answer.data) : [];
    if (issues.length === 0) return toResult(tool, input, await withViewData(answer, input));
    return errorResult(`The result does not fit the output schema. ${new InputError(issues).message}`);
  }

  async function withViewData(answer: Answer, input: JsonObject): Promise<Answer> {
    const shown = tool.opens && (await viewData(tool.opens, input, around.tables));
    if (!shown) return answer;
    // A page of a query beside the widgets' data would be too large, and the view has no use for it.
    const own = source.type === 'dataset' && !handler ? undefined : answer;
    return {
      text: [own?.text, shown.text].filter(Boolean).join('\n'),
      data: { ...own?.data, ...shown.data },
    };
  }

  /** Picking comes first, so that more rows fit. A script gets the whole of a reply. */
  function trimmed(result: CallToolResult, { depth }: Asker): CallToolResult {
    const picked = pick?.length ? withFields(result, pick) : result;
    if (depth) return picked;
    if (source.type === 'http') return cutResult(picked);
    if (source.type !== 'upstream' && !handler) return picked;
    return withinResultLimit(picked, (data) => !tool.outputSchema || checkOutput()(data).length === 0);
  }

  return (args, asker) =>
    run(args, asker)
      .then((result) => trimmed(result, asker))
      .catch((error: unknown) => errorResult(messageOf(error)));
}
