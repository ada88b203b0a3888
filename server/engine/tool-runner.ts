import type { CallToolResult } from '@modelcontextprotocol/server';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Source } from '#shared/project/schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { argumentCheck, schemaCheck } from './check-arguments.ts';
import type { CollectionStore } from './collections/store.ts';
import { type Handler, readReturned } from './handlers.ts';
import { lazy } from './lazy.ts';
import type { Answer } from './sources/answer.ts';
import { answerFromCollection } from './sources/collection.ts';
import { answerFromDataset } from './sources/dataset.ts';
import { answerFromExamples } from './sources/examples.ts';
import type { Tables } from './tables.ts';
import { errorResult, toResult } from './tool-results.ts';
import { viewData } from './view-data.ts';

/** Where a project's data is. */
interface Stores {
  collections: CollectionStore;
  tables: Tables;
}

/** Runs one tool. Every failure comes back as an error result. */
export type ToolRunner = (args: JsonObject, signal?: AbortSignal) => Promise<CallToolResult>;

/** Checks the arguments, asks the handler or else the source, and checks the answer. */
export function toolRunner(tool: ResolvedTool, stores: Stores, handler?: Handler): ToolRunner {
  const checkArguments = lazy(() => argumentCheck(tool));
  const checkOutput = lazy(() => schemaCheck(tool.outputSchema ?? {}));

  async function run(args: JsonObject, signal?: AbortSignal) {
    const input = checkArguments()(args);
    const ask = (sent = input) => askSource(tool.source, sent, stores, signal);
    const answer = handler
      ? readReturned(await handler(input, { signal, source: async (sent) => (await ask(sent)).data }))
      : await ask();
    if ('content' in answer) return answer;

    const issues = tool.outputSchema ? checkOutput()(answer.data) : [];
    if (issues.length === 0) return toResult(tool, input, await withViewData(answer, input));
    return errorResult(`The result does not fit the output schema. ${new InputError(issues).message}`);
  }

  async function withViewData(answer: Answer, input: JsonObject): Promise<Answer> {
    const shown = tool.opens && (await viewData(tool.opens, input, stores.tables));
    if (!shown) return answer;
    // A page of a query beside the widgets' data would be too large, and the view has no use for it.
    const own = tool.source.type === 'dataset' && !handler ? undefined : answer;
    return {
      text: [own?.text, shown.text].filter(Boolean).join('\n'),
      data: { ...own?.data, ...shown.data },
    };
  }

  return (args, signal) => run(args, signal).catch((error: unknown) => errorResult(messageOf(error)));
}

async function askSource(
  source: Source,
  args: JsonObject,
  { collections, tables }: Stores,
  signal?: AbortSignal,
): Promise<Answer> {
  switch (source.type) {
    case 'examples':
      return answerFromExamples(source.examples, args, signal);
    case 'collection':
      return answerFromCollection(source, args, collections);
    case 'dataset':
      return answerFromDataset(await tables(source.dataset), args);
  }
}
