import type { CallToolResult } from '@modelcontextprotocol/server';
import type { JsonObject } from '#shared/json.ts';
import type { Source } from '#shared/project/schema.ts';
import type { CollectionStore } from '../collections/store.ts';
import type { Tables } from '../tables.ts';
import type { Answer } from './answer.ts';
import type { Asker, Call } from './call.ts';
import { answerFromCollection } from './collection.ts';
import { answerFromDataset } from './dataset.ts';
import { answerFromExamples } from './examples.ts';

/** Where a project's data is, and what it may reach. */
export interface Surroundings extends Pick<Call, 'reach' | 'open' | 'callTool'> {
  collections: CollectionStore;
  tables: Tables;
}

/** What a source answers. Those that reach outside are loaded when first used, so that no other project pays for them. */
export async function askSource(
  source: Source,
  args: JsonObject,
  around: Surroundings,
  asker: Asker,
): Promise<Answer | CallToolResult> {
  switch (source.type) {
    case 'examples':
      return answerFromExamples(source.examples, args, asker.signal);

    case 'script':
      return (await import('./script.ts')).answerFromScript(source, args, { ...around, ...asker });

    case 'collection':
      return answerFromCollection(source, args, around.collections);

    case 'upstream':
      return (await import('./upstream.ts')).answerFromUpstream(source, args, { ...around, ...asker });

    case 'http':
      return (await import('./http.ts')).answerFromHttp(source, args, { ...around, ...asker });

    case 'dataset':
      return answerFromDataset(await around.tables(source.dataset), args);
  }
}
