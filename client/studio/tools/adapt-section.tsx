import type { ReactNode } from 'react';
import { inputOf } from '#shared/connections/mod.ts';
import { fixedEdits } from '#shared/schema-form/fixed-edits.ts';
import { calledTools } from '#shared/starters/view-tools.ts';
import { Section } from '#ui/section.tsx';
import { Switch } from '#ui/switch.tsx';
import { useEditor } from '../state/studio.ts';
import { JsonField } from './json-field.tsx';
import { ListField } from './list-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';
import { Warnings } from './warnings.tsx';

/** What callers get of a tool, whatever its source takes and gives. */
export function AdaptSection({ project, tool }: ToolProps): ReactNode {
  const set = useSet(tool.id);
  const edit = useEditor((editor) => editor.edit);
  const strays = Object.keys(tool.fixed ?? {}).filter(
    (name) => tool.inputSchema && !inputOf(project, tool, name),
  );
  const isCutOff = tool.hidden && project.views.some(({ root }) => calledTools(root).includes(tool.name));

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
      {isCutOff && <Warnings messages={['A view calls this tool, and cannot while it is hidden.']} />}
      <JsonField
        label="Fixed arguments"
        hint="Always sent, and not shown to callers."
        placeholder={'{"owner": "acme"}'}
        rows={1}
        value={tool.fixed}
        onChange={(value) => edit(fixedEdits(project, tool, value))}
      />
      <Warnings messages={strays.map((name) => `${tool.name} has no input “${name}”. Check its spelling.`)} />
      <ListField
        label="Fields of the result to keep"
        placeholder="All. Such as: total, items.name"
        values={tool.pick}
        onChange={(fields) => set('pick', fields)}
      />
    </Section>
  );
}
