import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { applyEdits } from '#shared/edits/apply.ts';
import { plan } from '#shared/planner/plan.ts';
import { refine } from '#shared/planner/refine/refine.ts';
import { CASES, type PromptCase, stageOf } from '#shared/planner/testing/cases.ts';
import { viewProblems } from '#shared/project/problems.ts';
import { addViewEdits } from '#shared/starters/add-view.ts';
import { type Fuzzer, fuzzer, mustAccept } from '../fuzz.ts';
import { mutatedText } from '../mutate-text.ts';

const PIECES =
  `, and | or | by | with | titled | only if | is | between 5 and 1| top 0| max -1| at least 1e21| (required)|: a, b
  | bins of 0| per month| step 2:| default | to | 2022-13| 999 columns| 1-1000000| "" |\n- `.split('|');

/** Each prompt is mutated in the setting that it was written for. */
function promptsOf(cases: PromptCase[]): fc.Arbitrary<PromptCase> {
  return fc.noBias(fc.constantFrom(...cases)).chain((sample) => {
    const others = cases.filter(({ start }) => start === sample.start).map(({ prompt }) => ` ${prompt}`);
    return mutatedText([sample.prompt], [...PIECES, ...others]).map((prompt) => ({ ...sample, prompt }));
  });
}

export const prompts: Fuzzer = fuzzer({
  name: 'prompts',
  quickRuns: 120,
  inputs: () => promptsOf(CASES.filter(({ start }) => !start)),
  read(sample) {
    const { project, data } = stageOf(sample);
    const planned = mustAccept(() => plan(sample.prompt, data));
    if (!planned.ok) return undefined;
    const { views } = mustAccept(() => applyEdits(project, addViewEdits(project, planned.draft).edits));
    deepStrictEqual(views.flatMap(viewProblems), []);
    return planned;
  },
});

export const refinements: Fuzzer = fuzzer({
  name: 'refinements',
  quickRuns: 120,
  inputs: () => promptsOf(CASES.filter(({ start }) => start)),
  read(sample) {
    const { project, view, data } = stageOf(sample);
    const refined = view && mustAccept(() => refine(sample.prompt, { project, view, data }));
    return refined?.ok ? [refined, mustAccept(() => applyEdits(project, refined.edits)).views] : undefined;
  },
});
