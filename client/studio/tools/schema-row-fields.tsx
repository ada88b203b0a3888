import { ListPlus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { JsonObject } from '#shared/json.ts';
import {
  choicesText,
  parseChoices,
  type RowType,
  renameRow,
  type SchemaRow,
  setKeywords,
  setRequired,
  setType,
  takesChoices,
} from '#shared/tools/schema-rows.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { type Option, SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';

const TYPES: Option<RowType>[] = [
  { value: 'string', label: 'Text' },
  { value: 'number', label: 'Number' },
  { value: 'integer', label: 'Integer' },
  { value: 'boolean', label: 'Yes or no' },
  { value: 'array', label: 'List' },
  { value: 'object', label: 'Object' },
];
const WITH_MIXED: Option<RowType | 'mixed'>[] = [{ value: 'mixed', label: 'Mixed' }, ...TYPES];

interface Props {
  root: JsonObject;
  row: SchemaRow;
  onChange(root: JsonObject): string | undefined;
  onRemove(): void;
}

/** The name, type, description and choices of one property. */
export function SchemaRowFields({ root, row, onChange, onRemove }: Props): ReactNode {
  const [editsChoices, setEditsChoices] = useState(false);
  const canChoose = takesChoices(row.type);
  const showsChoices = canChoose && (editsChoices || row.choices.length > 0);
  const shown = ['type', 'description', ...(canChoose ? ['enum'] : [])];
  const others = Object.keys(row.schema).filter((keyword) => !shown.includes(keyword));

  function rename(text: string) {
    const renamed = renameRow(root, row.name, text);
    return renamed.value ? onChange(renamed.value) : renamed.error;
  }

  function choose(text: string) {
    const { value, error } = parseChoices(text, row.type);
    return error ?? onChange(setKeywords(root, row, { enum: value }));
  }

  return (
    <>
      <div className="grid grid-cols-[1fr_6.25rem] gap-2">
        <TextField mono hideLabel label="Name" placeholder="Name" value={row.name} onChange={rename} />
        <SelectField
          hideLabel
          label="Type"
          value={row.type ?? 'mixed'}
          options={row.type ? TYPES : WITH_MIXED}
          onChange={(type) => type !== 'mixed' && onChange(setType(root, row, type))}
        />
      </div>
      <TextArea
        hideLabel
        label="Description"
        placeholder="Description"
        rows={1}
        value={row.description}
        onChange={(text) => onChange(setKeywords(root, row, { description: text || undefined }))}
      />
      {showsChoices && (
        <TextArea
          mono
          label="Choices, one per line"
          rows={2}
          autoFocus={editsChoices}
          value={choicesText(row)}
          onFocus={() => setEditsChoices(true)}
          onChange={choose}
        />
      )}
      {others.length > 0 && (
        <p className="wrap-anywhere text-faint text-xs">{`Also in the schema: ${others.join(', ')}`}</p>
      )}
      <div className="flex items-center gap-1 *:first:mr-auto">
        <Switch
          label="Required"
          checked={row.required}
          onChange={(on) => onChange(setRequired(root, row.name, on))}
        />
        {canChoose && !showsChoices && (
          <Button variant="ghost" size="small" icon={ListPlus} onClick={() => setEditsChoices(true)}>
            Add choices
          </Button>
        )}
        <IconButton size="small" icon={Trash2} label={`Remove ${row.name}`} onClick={onRemove} />
      </div>
    </>
  );
}
