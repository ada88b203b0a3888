import { type ReactNode, useMemo } from 'react';
import { formatPath, getAt, setAt } from '#shared/bindings/path.ts';
import { actionSchema, NEW_ACTIONS } from '#shared/catalog/actions.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { SelectField } from '#ui/select-field.tsx';
import { type Studio, useStudio } from '../state/studio.ts';
import { Entries } from './list-controls.tsx';
import { PropControls } from './prop-controls.tsx';
import { type ControlProps, specOf } from './spec.ts';

/** What a button or a form does, one action after another. */
export function ActionsControl({ label, value, onChange }: ControlProps): ReactNode {
  const studio = useStudio();
  const specs = useMemo(
    () => new Map(actionSchema.options.map((each) => [toText(each.shape.type.value), specOf(each)])),
    [],
  );
  const kinds = [...specs].map(([type, { title = type }]) => ({ value: type, label: title }));

  return (
    <Entries
      {...{ label, onChange }}
      noun="action"
      entries={Array.isArray(value) ? value : []}
      fresh={NEW_ACTIONS[0]}
    >
      {(entry, change) => {
        const action = asObject(entry);
        const type = toText(action.type);
        return (
          <>
            <SelectField
              label="Action"
              value={type}
              options={kinds}
              onChange={(next) => change(NEW_ACTIONS.find((each) => each.type === next))}
            />
            <PropControls
              key={type}
              spec={specs.get(type) ?? {}}
              values={action}
              shows={(name) => name !== 'type' && (name !== 'message' || Boolean(action.show))}
              onChange={(name, next) =>
                change(name === 'tool' ? withTool(studio, action, next) : setAt(action, [name], next))
              }
            />
          </>
        );
      }}
    </Entries>
  );
}

/** A call of a newly chosen tool: what it requires is bound to the entry, and one that deletes asks first. */
function withTool({ editor, canvas }: Studio, action: JsonObject, name: unknown): unknown {
  const tool = resolveTools(editor.getState().shown.project).find((each) => each.name === name);
  const required = tool?.inputSchema.required;
  const { item } = canvas.getState().scope ?? {};

  const known = (Array.isArray(required) ? required : []).filter((key) => getAt(item, [key]) !== undefined);
  const args = {
    ...Object.fromEntries(known.map((key) => [key, `{{${formatPath(['item', key])}}}`])),
    ...asObject(action.arguments),
  };
  const deletes = getAt(tool?.source, ['operation']) === 'delete';
  return setAt(
    {
      ...(deletes && { confirm: 'Delete this record?' }),
      ...action,
      ...(Object.keys(args).length > 0 && { arguments: args }),
    },
    ['tool'],
    name,
  );
}
