import { type JsonObject, toText } from '#shared/json.ts';
import type { Source } from '#shared/project/schema.ts';
import { allRows, tableOfRecords } from '#shared/query/data-table.ts';
import { sortRows } from '#shared/query/sort.ts';
import { uniqueName } from '#shared/text/names.ts';
import { PAGE_SIZE } from '#shared/tools/source-inputs.ts';
import { type CollectionStore, EVERY_RECORD, type StoredRecord } from '../collections/store.ts';
import type { Answer } from './answer.ts';

/** A page stops here, well under the size at which hosts divert a result to a file. */
const MOST_PAGE_CHARACTERS = 40_000;

/** Adds, lists, updates or deletes records. */
export async function answerFromCollection(
  { collection, operation }: Extract<Source, { type: 'collection' }>,
  args: JsonObject,
  store: CollectionStore,
): Promise<Answer> {
  const { id, ...changes } = args;
  const missing = () => new Error(`id: No record in ${collection} has the id "${toText(id)}".`);

  switch (operation) {
    case 'add':
      return { text: 'Saved.', data: { record: flatRecord(await store.add(collection, args)) } };
    case 'list':
      return listRecords(collection, args, store);
    case 'update': {
      const record = await store.update(collection, toText(id), changes);
      if (!record) throw missing();
      return { text: 'Updated.', data: { record: flatRecord(record) } };
    }
    case 'delete':
      if (!(await store.delete(collection, toText(id)))) throw missing();
      return { text: 'Deleted.', data: { id } };
  }
}

/** A record as tools give it. A value that is named like one of the record's own keys gets a number. */
export function flatRecord({ values, ...own }: StoredRecord): JsonObject {
  const taken = new Set([...Object.keys(own), ...Object.keys(values)]);
  const entries = Object.entries(values).map(([name, value]) => [
    Object.hasOwn(own, name) ? uniqueName(name, taken) : name,
    value,
  ]);
  const { id, ...times } = own;
  return { id, ...Object.fromEntries(entries), ...times };
}

async function listRecords(collection: string, args: JsonObject, store: CollectionStore): Promise<Answer> {
  const offset = wholeNumber(args.offset) ?? 0;
  const limit = Math.min(wholeNumber(args.limit) || PAGE_SIZE.usual, PAGE_SIZE.most);
  const [search, sort] = [toText(args.search), toText(args.sort)];
  const page = await store.list(collection, sort ? { search, ...EVERY_RECORD } : { search, limit, offset });
  const found = page.records.map(flatRecord);
  const wanted = sort ? sorted(found, sort, args.descending === true).slice(offset, offset + limit) : found;

  let size = 0;
  const records = wanted.filter((record, index) => {
    size += JSON.stringify(record).length;
    return index === 0 || size <= MOST_PAGE_CHARACTERS;
  });

  const { total } = page;
  const next = offset + records.length;
  const more = next < total ? ` Pass offset ${next} for more.` : '';
  return {
    text: `${records.length} of ${total} in ${collection}, ${sort ? `by ${sort}` : 'newest first'}.${more}`,
    data: { records, total, ...(more && { nextOffset: next }) },
  };
}

function sorted(records: JsonObject[], name: string, descending: boolean): JsonObject[] {
  const table = tableOfRecords(records, [{ name, type: 'text' }]);
  return sortRows(table.cells[0] ?? [], allRows(table), descending).map((row) => records[row] ?? {});
}

function wholeNumber(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : undefined;
}
