import type { ReactNode } from 'react';
import { toolWarnings } from '#shared/tools/warnings.ts';
import { Disclosure } from '#ui/disclosure.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { AdaptSection } from './adapt-section.tsx';
import { DerivedSection } from './derived-section.tsx';
import { ListField } from './list-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';
import { Warnings } from './warnings.tsx';

const VISIBILITIES = [
  { value: 'both', label: 'The model and views' },
  { value: 'model', label: 'The model only' },
  { value: 'app', label: 'Views only' },
] as const;

const HINTS = [
  ['readOnlyHint', 'Only reads'],
  ['destructiveHint', 'May overwrite or delete'],
  ['idempotentHint', 'Safe to repeat'],
  ['openWorldHint', 'Reaches outside services'],
] as const;

const STATUSES = [
  ['invoking', 'While it runs', 'Looking up orders…'],
  ['invoked', 'Once it has run', 'Found the orders'],
] as const;

/** What a tool is called, what the model reads about it, and who may call it. */
export function DetailsPage({ project, tool, resolved }: ToolProps): ReactNode {
  const set = useSet(tool.id);
  const views = project.views.map(({ id, title }) => ({ value: id, label: title || 'Untitled' }));
  const visibility = new Set(resolved.visibility).size === 1 ? resolved.visibility[0] : undefined;

  return (
    <>
      <div className="flex flex-col gap-3">
        <TextField mono label="Name" value={tool.name} onChange={(text) => set('name', text)} />
        <TextField
          label="Title"
          placeholder={resolved.opens?.title ?? 'Shown to people in place of the name'}
          value={tool.title ?? ''}
          onChange={(text) => set('title', text || undefined)}
        />
        <SelectField
          label="Opens"
          value={tool.view ?? ''}
          options={[{ value: '', label: 'No view' }, ...views]}
          onChange={(id) => set('view', id || undefined)}
        />
        <SelectField
          label="Visible to"
          value={visibility ?? 'both'}
          options={VISIBILITIES}
          onChange={(who) => set('visibility', who === 'both' ? undefined : [who])}
        />
        <ListField
          label="OAuth scopes"
          placeholder="orders:read, orders:write"
          hint="If the server uses OAuth, a token needs all of these to call the tool."
          values={tool.scopes}
          onChange={(scopes) => set('scopes', scopes)}
        />
        <Warnings messages={toolWarnings(project, resolved).details} />
      </div>
      <DerivedSection
        title="Description"
        own={Boolean(tool.description)}
        onTakeOver={() => set('description', resolved.description)}
        onHandBack={() => set('description', undefined)}
      >
        <TextArea
          hideLabel
          label="Description"
          hint="The model reads this to decide when to call the tool."
          placeholder={resolved.description}
          value={resolved.description}
          onChange={(text) => set('description', text || undefined)}
        />
      </DerivedSection>
      <DerivedSection
        title="Annotations"
        own={tool.annotations !== undefined}
        onTakeOver={() => set('annotations', resolved.annotations)}
        onHandBack={() => set('annotations', undefined)}
      >
        <div className="flex flex-col gap-1">
          {HINTS.map(([hint, label]) => (
            <Switch
              key={hint}
              label={label}
              checked={resolved.annotations[hint]}
              onChange={(on) => set(`annotations.${hint}`, on)}
            />
          ))}
        </div>
        <p className="text-faint text-xs">Hosts use these to decide when to ask before a call.</p>
      </DerivedSection>
      <Disclosure title="Status in ChatGPT" count={[tool.invoking, tool.invoked].filter(Boolean).length}>
        {STATUSES.map(([key, label, placeholder]) => (
          <TextField
            key={key}
            {...{ label, placeholder }}
            value={tool[key] ?? ''}
            onChange={(text) => set(key, text || undefined)}
          />
        ))}
      </Disclosure>
      <AdaptSection {...{ project, tool, resolved }} />
    </>
  );
}
