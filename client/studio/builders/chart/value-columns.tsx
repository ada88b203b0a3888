import type { ReactNode } from 'react';

interface Props {
  names: string[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

/** A box to tick for each column of numbers. */
export function ValueColumns({ names, chosen, onChange }: Props): ReactNode {
  const toggle = (name: string) =>
    onChange(names.filter((other) => chosen.includes(other) !== (other === name)));

  return (
    <fieldset className="col-span-2 min-w-0">
      <legend className="mb-1 font-medium text-muted text-xs">Value columns</legend>
      <div className="flex max-h-40 flex-wrap gap-1.5 overflow-y-auto">
        {names.map((name) => (
          <label
            key={name}
            className="flex h-7 max-w-full cursor-pointer items-center gap-1.5 rounded-control border border-edge bg-surface px-2 has-checked:border-accent has-checked:bg-accent/8"
          >
            <input
              type="checkbox"
              className="accent-accent"
              checked={chosen.includes(name)}
              onChange={() => toggle(name)}
            />
            <span className="truncate">{name}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
