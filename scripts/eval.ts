// `npm run eval [-- COUNT]`: sends the offline planner's test prompts to the model that the environment names.
import { existsSync } from 'node:fs';
import { openModel, readModelSettings } from '#server/ai/endpoint.ts';
import { totalOf } from '#server/ai/exchange.ts';
import type { Model } from '#server/ai/model.ts';
import { ModelError } from '#server/ai/model-error.ts';
import { runTurn } from '#server/ai/run-turn.ts';
import { settingsOf } from '#server/cli/settings-files.ts';
import type { Usage } from '#shared/api/turns.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { messageOf } from '#shared/error-message.ts';
import { CASES, fits, type PromptCase, sketchView, stageOf } from '#shared/planner/testing/cases.ts';
import { tableOfRecords } from '#shared/query/data-table.ts';

/** These say something about the model's answer. Any other failure would only repeat. */
const MISSES = ['MODEL_UNUSABLE', 'MODEL_REFUSED', 'MODEL_TRUNCATED'];

async function judge(model: Model, testCase: PromptCase): Promise<{ miss?: string; usage?: Usage }> {
  const { project, view, data } = stageOf(testCase);
  const tables = new Map(data && [[data.id, tableOfRecords(data.rows, data.columns)]]);
  try {
    const { edits, viewId, usage } = await runTurn(model, {
      prompt: testCase.prompt,
      project,
      viewId: view?.id,
      tables,
    });
    const made = applyEdits(project, edits).views.find(({ id }) => id === viewId);
    return { usage, miss: made && fits(made, testCase) ? undefined : made ? sketchView(made) : 'No view.' };
  } catch (error) {
    if (error instanceof ModelError && MISSES.includes(error.code)) return { miss: error.message };
    throw error;
  }
}

async function main(count: number): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const { own } = readModelSettings(settingsOf({}));
  if (!own) throw new Error('This needs a model, and spends its tokens. docs/models.md says how to set one.');

  const model = await openModel(own);
  const outcomes = [];
  for (const testCase of CASES.slice(0, count || undefined)) {
    const outcome = await judge(model, testCase);
    outcomes.push(outcome);
    console.log(`${outcome.miss ? 'MISS' : 'ok  '} ${JSON.stringify(testCase.prompt)}`);
    if (outcome.miss) console.log(`       wanted ${testCase.expected}\n       got    ${outcome.miss}`);
  }

  const usage = totalOf(outcomes.map((outcome) => outcome.usage));
  console.log(`${model.id}: ${outcomes.filter(({ miss }) => !miss).length} of ${outcomes.length} right.`);
  if (usage) console.log(`${usage.input} tokens in (${usage.cached} cached), ${usage.output} out.`);
}

main(Number(process.argv[2])).catch((error: unknown) => {
  console.error(`Error: ${messageOf(error)}`);
  process.exitCode = 1;
});
