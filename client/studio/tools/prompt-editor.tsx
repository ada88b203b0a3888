import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Prompt } from '#shared/project/schema.ts';
import { uniqueName } from '#shared/text/names.ts';
import { placeholderFor, renamePlaceholders, undeclaredArguments } from '#shared/tools/prompt-text.ts';
import { IconButton } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor } from '../state/studio.ts';
import { CardList } from './card-list.tsx';
import { useSet } from './use-set.ts';
import { Warnings } from './warnings.tsx';

/** A message that people can pick in their host, with blanks to fill in. */
export function PromptEditor({ prompt }: { prompt: Prompt }): ReactNode {
  const edit = useEditor((editor) => editor.edit);
  const set = useSet(prompt.id);
  const { id, arguments: declared = [] } = prompt;
  const names = new Set(declared.map(({ name }) => name));
  const undeclared = undeclaredArguments(prompt);

  function rename(index: number, from: string, to: string) {
    if (to !== from && names.has(to)) return `The name "${to}" is already in use`;
    return edit([
      { op: 'set', id, path: `arguments[${index}].name`, value: to },
      { op: 'set', id, path: 'text', value: renamePlaceholders(prompt.text, from, to) },
    ]);
  }

  function add() {
    const append = (name: string) => set('arguments', [...declared, { name }]);
    // The text may use a name that is not allowed.
    if (!undeclared[0] || append(undeclared[0])) append(uniqueName('argument', names));
  }

  return (
    <PanelBody edits>
      <TextField mono label="Name" value={prompt.name} onChange={(text) => set('name', text)} />
      <TextArea
        label="Description"
        rows={2}
        value={prompt.description ?? ''}
        onChange={(text) => set('description', text || undefined)}
      />
      <TextArea
        label="Text"
        hint={`${placeholderFor(declared[0]?.name ?? 'topic')} stands for an argument.`}
        rows={4}
        value={prompt.text}
        onChange={(text) => set('text', text)}
      />
      <Section title="Arguments">
        <Warnings
          messages={undeclared.map((name) => `The text uses "${name}". Add it, or it stays blank.`)}
        />
        <CardList
          items={declared}
          noun="argument"
          nameOf={({ name }) => `Argument ${name}`}
          onAdd={add}
          onRemove={(_argument, index) => set(`arguments[${index}]`, undefined)}
        >
          {({ name, description = '', required = false }, index, remove) => (
            <>
              <TextField
                mono
                hideLabel
                label="Name"
                placeholder="Name"
                value={name}
                onChange={(text) => rename(index, name, text)}
              />
              <TextField
                hideLabel
                label="Description"
                placeholder="Description"
                value={description}
                onChange={(text) => set(`arguments[${index}].description`, text || undefined)}
              />
              <div className="flex items-center justify-between">
                <Switch
                  label="Required"
                  checked={required}
                  onChange={(on) => set(`arguments[${index}].required`, on || undefined)}
                />
                <IconButton size="small" icon={Trash2} label={`Remove ${name}`} onClick={remove} />
              </div>
            </>
          )}
        </CardList>
      </Section>
    </PanelBody>
  );
}
