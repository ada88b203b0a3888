import { type ReactNode, useId, useRef } from 'react';
import type { Project, Source } from '#shared/project/schema.ts';
import { collectionsOf, type Operation } from '#shared/starters/add-collection.ts';
import { Segmented } from '#ui/segmented.tsx';
import { type Option, SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ExampleList } from './example-list.tsx';
import { OutsideFields } from './outside-fields.tsx';
import { ScriptFields } from './script-fields.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';

const SOURCES = [
  { value: 'examples', label: 'Examples' },
  { value: 'collection', label: 'Collection' },
  { value: 'script', label: 'Script' },
  { value: 'dataset', label: 'Dataset' },
  { value: 'http', label: 'API' },
  { value: 'upstream', label: 'Server' },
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
export function SourcePage(props: ToolProps): ReactNode {
  const { project, tool } = props;
  const { id, source } = tool;
  const set = useSet(id);
  const listId = useId();
  const collections = collectionsOf(project);
  const datasets = project.datasets.map(({ id, name }) => ({ value: id, label: name }));
  const starters = startersOf(project, tool.name);
  const sources = SOURCES.filter(({ value }) => starters[value]);
  // Looking at the other kind of source, and coming back, loses nothing.
  const setAside = useRef(new Map<Source['type'], Source>());

  function changeType(type: Source['type']) {
    setAside.current.set(source.type, source);
    set('source', setAside.current.get(type) ?? starters[type]);
  }

  return (
    <div className="flex flex-col gap-3">
      <Segmented
        label="Answers from"
        className="flex-wrap"
        value={source.type}
        options={sources}
        onChange={changeType}
      />
      {source.type === 'examples' && <ExampleList examples={source.examples} set={set} />}
      {source.type === 'script' && <ScriptFields {...props} source={source} />}
      {(source.type === 'http' || source.type === 'upstream') && <OutsideFields {...props} source={source} />}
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

/** How each kind of source starts out, of those that the project has something for. */
function startersOf(project: Project, name: string): Partial<Record<Source['type'], Source>> {
  const [dataset] = project.datasets;
  const api = project.connections.find(({ type }) => type === 'api');
  const server = project.connections.find(({ type }) => type !== 'api');
  return {
    examples: { type: 'examples', examples: [] },
    collection: { type: 'collection', collection: collectionsOf(project)[0] ?? 'records', operation: 'list' },
    script: { type: 'script', code: 'return { received: input };\n' },
    dataset: dataset && { type: 'dataset', dataset: dataset.id },
    http: api && { type: 'http', connection: api.id, method: 'GET', path: '/' },
    upstream: server && { type: 'upstream', connection: server.id, tool: name },
  };
}
