import type { ReactNode } from 'react';
import { TextField } from '#ui/text-field.tsx';

const SWATCHES = {
  Blue: '#1f5fe0',
  Violet: '#6d3fe0',
  Pink: '#c2257a',
  Red: '#c62f2f',
  Orange: '#c2500c',
  Green: '#15753a',
  Teal: '#0f716a',
  Slate: '#475569',
};

interface Props {
  value: string | undefined;
  /** Gives the reason if the colour is refused. */
  onChange(value: string | undefined): string | undefined;
}

/** A few good colours, or any other. None leaves the accent to the host. */
export function AccentPicker({ value, onChange }: Props): ReactNode {
  return (
    <>
      <div className="flex flex-wrap gap-2 p-0.5">
        {Object.entries(SWATCHES).map(([name, colour]) => (
          <button
            key={name}
            type="button"
            title={name}
            aria-label={name}
            aria-pressed={colour === value?.toLowerCase()}
            style={{ background: colour }}
            className="size-6 cursor-pointer rounded-full ring-ink ring-offset-2 ring-offset-surface aria-pressed:ring-2"
            onClick={() => onChange(colour)}
          />
        ))}
      </div>
      <div className="flex items-start gap-2">
        <input
          type="color"
          aria-label="Pick any colour"
          className="h-8 w-10 shrink-0 cursor-pointer rounded-control border border-edge bg-surface px-1 py-0.5"
          value={value ?? SWATCHES.Blue}
          onChange={(event) => onChange(event.target.value)}
        />
        <TextField
          hideLabel
          mono
          className="flex-1"
          label="Accent colour"
          placeholder="The host's own"
          value={value ?? ''}
          onChange={(text) => onChange(text.trim().replace(/^(?=\w)/, '#') || undefined)}
        />
      </div>
      <p className="text-muted text-xs">
        It is made darker or lighter where text needs that to stay readable.
      </p>
    </>
  );
}
