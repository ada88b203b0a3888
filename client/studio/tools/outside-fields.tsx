import type { ReactNode } from 'react';
import type { SourceOf } from '#shared/project/schema.ts';
import { Disclosure } from '#ui/disclosure.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ExampleList } from './example-list.tsx';
import { JsonField } from './json-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';

const METHODS = (['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'] as const).map((value) => ({
  value,
  label: value,
}));

/** The settings of a tool that calls an API or another server. */
export function OutsideFields({
  project,
  tool,
  source,
}: ToolProps & { source: SourceOf<'http' | 'upstream'> }): ReactNode {
  const set = useSet(tool.id);
  const isApi = source.type === 'http';
  const connections = project.connections
    .filter(({ type }) => (type === 'api') === isApi)
    .map(({ id, name }) => ({ value: id, label: name }));

  return (
    <>
      <SelectField
        label={isApi ? 'API' : 'Server'}
        value={source.connection}
        options={connections}
        onChange={(id) => set('source.connection', id)}
      />
      {isApi ? (
        <>
          <div className="grid grid-cols-[6.5rem_1fr] gap-2">
            <SelectField
              label="Method"
              value={source.method}
              options={METHODS}
              onChange={(method) => set('source.method', method)}
            />
            <TextField mono label="Path" value={source.path} onChange={(path) => set('source.path', path)} />
          </div>
          <JsonField
            label="Parameters and body"
            hint={'Each parameter is {"name", "in"}, in the path, query, header, cookie or body.'}
            value={{ parameters: source.parameters ?? [], body: source.body }}
            onChange={(next) => set('source', { ...source, parameters: next?.parameters, body: next?.body })}
          />
        </>
      ) : (
        <TextField
          mono
          label="Its name there"
          value={source.tool}
          onChange={(name) => set('source.tool', name)}
        />
      )}
      {tool.mock && (
        <Disclosure title={project.mock ? 'Mock answers, in use' : 'Mock answers'} count={0}>
          <ExampleList
            examples={tool.mock.examples}
            set={(path, value) => set(path.replace(/^source/, 'mock'), value)}
          />
        </Disclosure>
      )}
    </>
  );
}
