import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getAt, setAt } from '#shared/bindings/path.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import { asObject, toText } from '#shared/json.ts';
import { allNodes } from '#shared/project/tree.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { IconButton } from '#ui/button.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { describeNode } from '../design/node-looks.ts';
import { useEditor } from '../state/studio.ts';
import { TextControl } from './simple-controls.tsx';
import type { ControlProps } from './spec.ts';

/** One of the project's tools that views may call. */
export function ToolControl({ label, hint, error, value, onChange }: ControlProps): ReactNode {
  const tools = useEditor(({ shown }) => shown.project.tools);
  const names = tools.filter(({ visibility }) => visibility?.includes('app') ?? true).map(({ name }) => name);
  const current = toText(value);
  const missing = current && !names.includes(current);

  return (
    <SelectField
      {...{ label, hint }}
      error={missing ? `Views can call no tool named ${current}.` : error}
      value={current}
      options={['', ...names, ...(missing ? [current] : [])].map((name) => ({
        value: name,
        label: name || 'None',
      }))}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

/** A tab or a step of this view. */
export function TargetControl({ label, value, onChange }: ControlProps): ReactNode {
  const root = useEditor(({ shown }) => shown.view.root);
  const pages = allNodes(root).filter(({ type }) => catalog[type].parents?.length);
  const options = pages.map((page) => ({
    value: page.id,
    label: `${describeNode(page).name}: ${describeNode(page).caption}`,
  }));

  return (
    <SelectField
      label={label}
      hint={pages.length === 0 && 'This view has no tabs or steps yet.'}
      value={toText(value)}
      options={[{ value: '', label: 'None' }, ...options]}
      onChange={(id) => onChange(id || undefined)}
    />
  );
}

/** The arguments of a call: a box for each input of the tool, and for any other that is given a name. */
export function ArgumentsControl({
  label,
  value,
  onChange,
  tool,
  skip,
}: ControlProps & { tool: unknown; skip: string[] }): ReactNode {
  const project = useEditor(({ shown }) => shown.project);
  const [added, setAdded] = useState<string[]>([]);
  const [name, setName] = useState('');

  const schema = resolveTools(project).find((each) => each.name === tool)?.inputSchema;
  const inputs = Object.keys(asObject(schema?.properties)).filter((input) => !skip.includes(input));
  const names = [...new Set([...inputs, ...added, ...Object.keys(asObject(value))])];

  function set(key: string, next: unknown) {
    // Its box must stay when it is emptied.
    if (!added.includes(key)) setAdded([...added, key]);
    const args = asObject(setAt(value, [key], next));
    return onChange(Object.keys(args).length > 0 ? args : undefined);
  }

  function add() {
    if (name.trim()) setAdded([...added, name.trim()]);
    setName('');
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-2 border-line border-l-2 pl-2.5">
      <legend className="mb-1 -ml-3 font-medium text-muted text-xs">{label}</legend>
      {names.map((key) => {
        const isText = getAt(schema, ['properties', key, 'type']) === 'string';
        return (
          <TextControl
            key={key}
            label={key}
            spec={isText ? { type: 'string' } : {}}
            value={getAt(value, [key])}
            onChange={(next) => set(key, next)}
          />
        );
      })}
      <div className="flex gap-1">
        <TextField
          hideLabel
          data-own-undo
          className="flex-1"
          label="Name of another argument"
          placeholder="Another argument"
          value={name}
          onChange={setName}
          onKeyDown={({ key }) => key === 'Enter' && add()}
        />
        <IconButton icon={Plus} label="Add the argument" disabled={!name.trim()} onClick={add} />
      </div>
    </fieldset>
  );
}
