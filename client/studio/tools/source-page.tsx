import { Database, FlaskConical, Table2 } from 'lucide-react';
import { type ReactNode, useId, useRef } from 'react';
import type { Source } from '#shared/project/schema.ts';
import { collectionsOf, type Operation } from '#shared/starters/add-collection.ts';
import { Segmented } from '#ui/segmented.tsx';
import { type Option, SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ExampleList } from './example-list.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';

const SOURCES = [
  { value: 'examples', label: 'Examples', icon: FlaskConical },
  { value: 'collection', label: 'Collection', icon: Database },
  { value: 'dataset', label: 'Dataset', icon: Table2 },
] as const;

const OPERATION_OPTIONS: Option<Operation>[] = [
  { value: 'add', label: 'Add a record' },
  { value: 'list', label: 'List records' },
  { value: 'update', label: 'Update a record' },
  { value: 'delete', label: 'Delete a record' },
];

const GIVES: Record<Operation, string> = {
  add: 'Stores its arguments, and gives {{data.record}}.',
  list: 'Gives {{data.records}}, newest first, and {{data.total}}.',
  update: 'Takes an id and the values to change, and gives {{data.record}}.',
  delete: 'Takes an id.',
};

/** Where a tool's answers come from. */
export function SourcePage({ project, tool: { id, source } }: ToolProps): ReactNode {
  const set = useSet(id);
  const listId = useId();
  const collections = collectionsOf(project);
  const datasets = project.datasets.map(({ id, name }) => ({ value: id, label: name }));
  const sources = SOURCES.filter(({ value }) => value !== 'dataset' || datasets.length > 0);
  // Looking at the other kind of source, and coming back, loses nothing.
  const setAside = useRef(new Map<Source['type'], Source>());

  function changeType(type: Source['type']) {
    const starters: Partial<Record<Source['type'], Source>> = {
      examples: { type: 'examples', examples: [] },
      collection: { type: 'collection', collection: collections[0] ?? 'records', operation: 'list' },
      dataset: { type: 'dataset', dataset: datasets[0]?.value ?? '' },
    };
    setAside.current.set(source.type, source);
    set('source', setAside.current.get(type) ?? starters[type]);
  }

  return (
    <div className="flex flex-col gap-3">
      <Segmented label="Answers from" value={source.type} options={sources} onChange={changeType} />
      {source.type === 'examples' && <ExampleList examples={source.examples} set={set} />}
      {source.type === 'dataset' && (
        <SelectField
          label="Dataset"
          hint="Takes a query, and gives {{data.rows}}, {{data.columns}} and {{data.total}}."
          value={source.dataset}
          options={datasets}
          onChange={(dataset) => set('source.dataset', dataset)}
        />
      )}
      {source.type === 'collection' && (
        <>
          <TextField
            mono
            label="Collection"
            hint="Tools that name the same collection share its records."
            list={listId}
            value={source.collection}
            onChange={(text) => set('source.collection', text)}
          />
          <datalist id={listId}>
            {collections.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
          <SelectField
            label="Operation"
            hint={GIVES[source.operation]}
            value={source.operation}
            options={OPERATION_OPTIONS}
            onChange={(operation) => set('source.operation', operation)}
          />
        </>
      )}
    </div>
  );
}
