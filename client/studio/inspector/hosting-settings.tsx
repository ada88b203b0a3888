import type { ReactNode } from 'react';
import type { Hosting } from '#shared/project/hosting-schema.ts';
import type { View } from '#shared/project/schema.ts';
import { displayModesOf } from '#shared/resource/display-modes.ts';
import { imageOrigins } from '#shared/resource/image-origins.ts';
import { Disclosure } from '#ui/disclosure.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { useEditor } from '../state/studio.ts';

const MODES = [
  ['fullscreen', 'Can fill the window'],
  ['pip', 'Can be pinned'],
] as const;

/** What a view asks of its host. */
export function HostingSettings({ view }: { view: View }): ReactNode {
  const edit = useEditor((editor) => editor.edit);
  const { hosting = {} } = view;
  const modes = displayModesOf(view).filter((mode) => mode !== 'inline');
  const origins = imageOrigins(view);

  function set(change: Hosting) {
    const kept = Object.entries({ ...hosting, ...change }).filter(
      ([, value]) => value !== undefined && value !== '',
    );
    return edit([
      {
        op: 'set',
        id: view.id,
        path: 'hosting',
        value: kept.length > 0 ? Object.fromEntries(kept) : undefined,
      },
    ]);
  }

  return (
    <Disclosure title="In the host" count={Object.keys(hosting).length}>
      <TextArea
        label="Description for the model"
        hint="ChatGPT reads this, so that it does not repeat what the view shows."
        rows={2}
        value={hosting.description ?? ''}
        onChange={(description) => set({ description })}
      />
      <div className="flex flex-col gap-1">
        <Switch
          label="Has a border"
          checked={hosting.border ?? true}
          onChange={(on) => set({ border: on ? undefined : false })}
        />
        {MODES.map(([mode, label]) => (
          <Switch
            key={mode}
            label={label}
            checked={modes.includes(mode)}
            onChange={(on) =>
              set({ displayModes: on ? [...modes, mode] : modes.filter((each) => each !== mode) })
            }
          />
        ))}
      </div>
      <TextField
        mono
        label="Domain in ChatGPT"
        hint="Needed only to submit an app."
        placeholder="https://app.example.com"
        value={hosting.domain ?? ''}
        onChange={(domain) => set({ domain })}
      />
      <TextField
        mono
        label="Domain in Claude"
        hint="Leave it empty unless Claude asks for one."
        placeholder="<hash>.claudemcpcontent.com"
        value={hosting.claudeDomain ?? ''}
        onChange={(claudeDomain) => set({ claudeDomain })}
      />
      <p className="wrap-anywhere text-faint text-xs">
        {origins.length > 0
          ? `Its policy allows images from ${origins.join(', ')}.`
          : 'It loads nothing from other sites, so its policy allows none.'}
      </p>
    </Disclosure>
  );
}
