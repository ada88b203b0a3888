import type { ReactNode } from 'react';
import { Section } from '#ui/section.tsx';
import { Switch } from '#ui/switch.tsx';
import { JsonField } from './json-field.tsx';
import { ListField } from './list-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';

/** What callers get of a tool, whatever its source takes and gives. */
export function AdaptSection({ tool }: ToolProps): ReactNode {
  const set = useSet(tool.id);

  return (
    <Section title="Adapt">
      <div className="flex flex-col gap-1">
        <Switch
          label="Hide it from hosts"
          checked={Boolean(tool.hidden)}
          onChange={(on) => set('hidden', on || undefined)}
        />
        <Switch
          label="Ask the user for missing inputs"
          checked={Boolean(tool.elicit)}
          onChange={(on) => set('elicit', on || undefined)}
        />
      </div>
      <JsonField
        label="Fixed arguments"
        hint="Always sent, and not shown to callers."
        placeholder={'{"owner": "acme"}'}
        rows={1}
        value={tool.fixed}
        onChange={(value) => set('fixed', value)}
      />
      <ListField
        label="Fields of the result to keep"
        placeholder="All. Such as: total, items.name"
        values={tool.pick}
        onChange={(fields) => set('pick', fields)}
      />
    </Section>
  );
}
