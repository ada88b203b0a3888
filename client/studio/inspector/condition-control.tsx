import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatPath } from '#shared/bindings/path.ts';
import { toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import { statePathOf } from '#shared/project/names.ts';
import type { Condition, NodeOf, View, ViewNode } from '#shared/project/schema.ts';
import { allNodes, nodesOfType, trailTo } from '#shared/project/tree.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { BindingField } from './binding-field.tsx';
import type { Change } from './spec.ts';
import { usePaths } from './use-paths.ts';

const OPERATORS: { value: Condition['op']; label: string }[] = [
  { value: 'equals', label: 'is' },
  { value: 'notEquals', label: 'is not' },
  { value: 'contains', label: 'contains' },
  { value: 'greaterThan', label: 'is more than' },
  { value: 'lessThan', label: 'is less than' },
  { value: 'isNotEmpty', label: 'is filled in or on' },
  { value: 'isEmpty', label: 'is empty or off' },
];

const TYPED = '';

interface Props {
  view: View;
  node: ViewNode;
  onChange: Change;
}

/** When a node shows, as a sentence. */
export function ConditionControl({ view, node, onChange }: Props): ReactNode {
  if (node.when) return <Sentence {...{ view, node, onChange }} when={node.when} />;

  function add() {
    // Most often a node depends on the field just before it.
    const nodes = allNodes(view.root);
    const before = fieldsBeside(view, node).findLast(
      ({ field }) => nodes.indexOf(field) < nodes.indexOf(node),
    );
    onChange(startingOn(before?.path ?? 'state.selected', before?.field));
  }

  return (
    <Button size="small" icon={Plus} className="self-start" onClick={add}>
      Add a condition
    </Button>
  );
}

function Sentence({ view, node, when, onChange }: Props & { when: Condition }): ReactNode {
  const [typed, setTyped] = useState(false);
  const fields = fieldsBeside(view, node);
  const fieldAt = (path: string) => fields.find((each) => each.path === path)?.field;
  const paths = new Set([
    ...fields.map(({ path }) => path),
    ...usePaths().map(({ path }) => path),
    when.path,
  ]);
  const subjects = [...paths].map((path) => ({ value: path, label: fieldAt(path)?.props.label || path }));

  const choices = toChoices(fieldAt(when.path)?.props.options).map(({ value, label }) => ({
    value: toText(value),
    label,
  }));
  const value = toText(when.value);
  const setValue = (text: string) => onChange({ ...when, value: text });

  function setSubject(path: string) {
    setTyped(path === TYPED);
    if (path !== TYPED) onChange(startingOn(path, fieldAt(path)));
  }

  return (
    <fieldset className="relative flex min-w-0 flex-col gap-1.5 rounded-control border border-line bg-subtle p-2">
      <legend className="float-left font-medium">Show this only when</legend>
      <SelectField
        hideLabel
        label="What to check"
        value={typed ? TYPED : when.path}
        options={[...subjects, { value: TYPED, label: 'Another path…' }]}
        onChange={setSubject}
      />
      {typed && (
        <TextField
          mono
          hideLabel
          label="Path"
          value={when.path}
          onChange={(path) => onChange({ ...when, path })}
        />
      )}
      <SelectField
        hideLabel
        label="Comparison"
        value={when.op}
        options={OPERATORS}
        onChange={(op) => onChange({ ...when, op })}
      />
      {!when.op.endsWith('Empty') &&
        (choices.some((choice) => choice.value === value) ? (
          <SelectField hideLabel label="Compared with" value={value} options={choices} onChange={setValue} />
        ) : (
          <BindingField
            hideLabel
            label="Compared with"
            placeholder="A value"
            value={value}
            onChange={setValue}
          />
        ))}
      <IconButton
        size="small"
        icon={X}
        label="Remove the condition"
        className="absolute top-1.5 right-1"
        onClick={() => onChange(undefined)}
      />
    </fieldset>
  );
}

function startingOn(path: string, field?: NodeOf<'Field'>): Condition {
  const [first] = toChoices(field?.props.options);
  return first
    ? { path, op: field?.props.input === 'multiselect' ? 'contains' : 'equals', value: first.value }
    : { path, op: 'isNotEmpty' };
}

/** The view's fields that are not part of this node, each with the path that this node reads it by. */
function fieldsBeside({ root }: View, node: ViewNode): { field: NodeOf<'Field'> & ViewNode; path: string }[] {
  const own = allNodes(node);
  const rowsAround = (id: string) =>
    trailTo(root, id)
      ?.slice(0, -1)
      .findLast(({ type }) => type === 'Rows');

  return nodesOfType(root, 'Field').flatMap((field) => {
    const [rows, path] = [rowsAround(field.id), statePathOf(root, field.id) ?? []];
    if (own.includes(field) || (rows && rows !== rowsAround(node.id))) return [];
    const inRow = rows && ['item', ...path.slice(statePathOf(root, rows.id)?.length)];
    return { field, path: formatPath(inRow ?? path) };
  });
}
