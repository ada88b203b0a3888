import { type ReactNode, useState } from 'react';
import type { JsonObject } from '#shared/json.ts';
import { addRow, removeRow, rowsOf, shapeError } from '#shared/tools/schema-rows.ts';
import { Segmented } from '#ui/segmented.tsx';
import { CardList } from './card-list.tsx';
import { JsonField } from './json-field.tsx';
import { SchemaRowFields } from './schema-row-fields.tsx';

const MODES = [
  { value: 'rows', label: 'Rows' },
  { value: 'json', label: 'JSON Schema' },
] as const;

interface Props {
  noun: 'input' | 'output';
  schema: JsonObject;
  onChange(schema: JsonObject): string | undefined;
}

/** An object schema, as a row for each property or as text. */
export function SchemaEditor({ noun, schema, onChange }: Props): ReactNode {
  const [mode, setMode] = useState<(typeof MODES)[number]['value']>('rows');
  const title = noun === 'input' ? 'Input' : 'Output';

  return (
    <>
      <Segmented
        label={`Edit ${noun}s as`}
        className="self-start"
        value={mode}
        options={MODES}
        onChange={setMode}
      />
      {/* Hidden, not unmounted, so that text which is not yet JSON survives a look at the rows. */}
      <div hidden={mode !== 'json'}>
        <JsonField
          hideLabel
          label={`${title} schema`}
          rows={8}
          value={schema}
          onChange={(value = {}) => shapeError(value) ?? onChange(value)}
        />
      </div>
      {mode === 'rows' && (
        <CardList
          items={rowsOf(schema)}
          noun={noun}
          nameOf={({ name }) => `${title} ${name}`}
          onAdd={() => onChange(addRow(schema, noun))}
          onRemove={({ name }) => onChange(removeRow(schema, name))}
        >
          {(row, _index, remove) => (
            <SchemaRowFields root={schema} {...{ row, onChange }} onRemove={remove} />
          )}
        </CardList>
      )}
    </>
  );
}
