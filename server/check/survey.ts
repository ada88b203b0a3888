import {
  type Answer,
  type Exposed,
  isViewUri,
  objectsIn,
  viewUrisOf,
} from '#shared/check/exposed/exposed.ts';
import { embeddedViews } from '#shared/check/exposed/result-rules.ts';
import type { Finding } from '#shared/check/finding.ts';
import { type Report, reportOf } from '#shared/check/report.ts';
import { messageOf } from '#shared/error-message.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { standardOfMime } from '#shared/resource/standards.ts';
import type { Plan } from './safe-calls.ts';

/** A server, as far as a check uses one. */
export interface Probe {
  list(what: 'tools' | 'resources'): Promise<unknown[]>;
  read(uri: string): Promise<unknown>;
  call(name: string, args: JsonObject): Promise<unknown>;
}

export interface SurveyOptions {
  /** Whether to call a tool, and with what. */
  plan(tool: JsonObject): Plan;
  /** Which views to read. All, if left out. */
  reads?(uri: string): boolean;
  signal?: AbortSignal;
}

export interface Survey extends Exposed {
  notCalled: Report['notCalled'];
}

/** Lists a server's tools, reads its views, and makes the calls that are safe, one at a time. */
export async function survey(probe: Probe, { plan, reads: wanted, signal }: SurveyOptions): Promise<Survey> {
  const tools = objectsIn(await probe.list('tools'));
  const resources = objectsIn(await probe.list('resources'));
  const answerOf = async (request: Promise<unknown>): Promise<Answer> => {
    const answer = await request.then(
      (value) => ({ value: asObject(value) }),
      (error: unknown) => ({ failure: messageOf(error) }),
    );
    signal?.throwIfAborted();
    return answer;
  };

  // Other things than views may be kept under ui://, such as their scripts.
  const listed = resources.filter(({ mimeType }) => standardOfMime(toText(mimeType))).map(({ uri }) => uri);
  const reads = new Map<string, Answer>();
  for (const uri of new Set([...tools.flatMap(viewUrisOf), ...listed.filter(isViewUri)]))
    if (wanted?.(uri) ?? true) reads.set(uri, await answerOf(probe.read(uri)));

  const results = new Map<string, Answer>();
  const notCalled: Report['notCalled'] = [];
  const names = tools.map(({ name }) => toText(name));
  for (const [at, tool] of tools.entries()) {
    const name = names[at] ?? '';
    if (names.indexOf(name) < at) continue;
    // Its namesake may be the one that answers, and that may write.
    const planned = names.includes(name, at + 1) ? { reason: 'Another tool has the same name.' } : plan(tool);
    if ('reason' in planned) notCalled.push({ tool: name, reason: planned.reason });
    else results.set(name, await answerOf(probe.call(name, planned.args)));
  }
  return { tools, resources, reads, results, notCalled };
}

/** The report of a survey. `otherViews` were read apart from it. */
export function reportOfSurvey(findings: Finding[], seen: Survey, otherViews = 0): Report {
  const embedded = [...seen.results.values()].flatMap(embeddedViews).map(({ uri }) => uri);
  const views = new Set([...seen.reads.keys(), ...embedded]).size + otherViews;
  return reportOf(findings, {
    checked: { tools: seen.tools.length, views },
    called: [...seen.results.keys()],
    notCalled: seen.notCalled,
  });
}

/** A finding quotes a failure, and a server may name the key that it refused. */
export function withMaskedError(result: JsonObject, mask: (text: string) => string): JsonObject {
  if (!result.isError || !Array.isArray(result.content)) return result;
  const content = result.content.map((block) =>
    typeof block?.text === 'string' ? { ...block, text: mask(block.text) } : block,
  );
  return { ...result, content };
}
