import { applyEdits } from '#shared/edits/apply.ts';
import type { Project } from '#shared/project/schema.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { fetchDescription, MOST_DESCRIPTION_BYTES } from '../boot/fetch-description.ts';
import { readBytes } from './read-input.ts';
import { runStage, type Stage, type StageFlags, tell } from './stage.ts';
import { tellOfSecrets, withFound } from './starting-project.ts';

interface Flags extends StageFlags {
  openapi?: string;
  baseUrl?: string;
  only?: string[];
  mock?: boolean;
  url?: string;
  curl?: string;
  prompt?: string;
  dryRun?: boolean;
}

/** `boot`: prints a project whose tools call an HTTP API. */
export function runBoot(flags: Flags): Promise<void> {
  const { openapi, url, curl, prompt } = flags;
  if ([openapi, url, curl, prompt].filter((flag) => flag !== undefined).length !== 1)
    throw new Error('Give exactly one of --openapi, --url, --curl and --prompt.');
  if (openapi === undefined && (flags.baseUrl || flags.only || flags.mock))
    throw new Error('--base-url, --only and --mock go with --openapi.');

  return runStage(flags, undefined, async (stage) => {
    if (prompt !== undefined) return fromPrompt(prompt, flags, stage);
    const project =
      openapi === undefined ? await fromRequest(url ?? curl ?? '') : await fromOpenapi(openapi, flags, stage);
    return flags.dryRun ? planText(project.tools) : project;
  });
}

async function fromOpenapi(
  place: string,
  { baseUrl, only, mock }: Flags,
  { reach, signal, detail }: Stage,
): Promise<Project> {
  const from = /^https?:\/\//i.test(place) ? place : undefined;
  const bytes = from
    ? await fetchDescription(from, reach.fetch, signal)
    : await readBytes(place, MOST_DESCRIPTION_BYTES);
  const { readOpenapi } = await import('../boot/from-openapi.ts');

  const project = withFound(readOpenapi(bytes, { baseUrl, from, only }));
  detail(`${project.tools.length} tools: ${project.tools.map(({ name }) => name).join(', ')}`);
  return mock ? { ...project, mock } : project;
}

async function fromRequest(line: string): Promise<Project> {
  const { secrets, ...found } = (await import('../boot/from-request.ts')).readRequestLine(line);
  tellOfSecrets(secrets);
  const project = withFound(found);
  const { edits, notes } = toolViewEdits(project);
  tell(notes);
  return applyEdits(project, edits);
}

async function fromPrompt(prompt: string, { dryRun }: Flags, stage: Stage): Promise<Project | string> {
  const [{ readDocs }, { planTools, writeTools }] = await Promise.all([
    import('../ai/read-docs.ts'),
    import('../ai/boot-with-model.ts'),
  ]);
  const { reach, signal } = stage;
  const asked = { prompt, signal, docs: await readDocs(prompt, reach.fetch, signal) };
  for (const { url, text } of asked.docs.pages) stage.detail(`Read ${text.length} characters of ${url}`);

  const { plan } = await stage.withModel((model) => planTools(model, asked));
  if (dryRun) return planText(plan);
  return withFound({ ...(await stage.withModel((model) => writeTools(model, asked, plan))), notes: [] });
}

function planText(tools: { name: string; description?: string }[]): string {
  const width = Math.max(...tools.map(({ name }) => name.length));
  return tools
    .map(
      ({ name, description = '' }) =>
        `${name.padEnd(width)}  ${description.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200)}\n`,
    )
    .join('');
}
