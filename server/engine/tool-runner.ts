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
import { answerFromExamples } from './sources/examples.ts';
import { errorResult, toResult } from './tool-results.ts';

/** Runs one tool. Every failure comes back as an error result. */
export type ToolRunner = (args: JsonObject, signal?: AbortSignal) => Promise<CallToolResult>;

/** Checks the arguments, asks the handler or else the source, and checks the answer. */
export function toolRunner(tool: ResolvedTool, collections: CollectionStore, handler?: Handler): ToolRunner {
  const checkArguments = lazy(() => argumentCheck(tool));
  const checkOutput = lazy(() => schemaCheck(tool.outputSchema ?? {}));

  async function run(args: JsonObject, signal?: AbortSignal) {
    const input = checkArguments()(args);
    const ask = (sent = input) => askSource(tool.source, sent, collections, signal);
    const answer = handler
      ? readReturned(await handler(input, { signal, source: async (sent) => (await ask(sent)).data }))
      : await ask();
    if ('content' in answer) return answer;

    const issues = tool.outputSchema ? checkOutput()(answer.data) : [];
    if (issues.length === 0) return toResult(tool, input, answer);
    return errorResult(`The result does not fit the output schema. ${new InputError(issues).message}`);
  }

  return (args, signal) => run(args, signal).catch((error: unknown) => errorResult(messageOf(error)));
}

function askSource(
  source: Source,
  args: JsonObject,
  collections: CollectionStore,
  signal?: AbortSignal,
): Promise<Answer> {
  switch (source.type) {
    case 'examples':
      return answerFromExamples(source.examples, args, signal);
    case 'collection':
      return answerFromCollection(source, args, collections);
  }
}
