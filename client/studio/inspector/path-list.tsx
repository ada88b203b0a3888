import { type ReactNode, type Ref, useEffect, useImperativeHandle, useState } from 'react';
import { glimpse, usePaths } from './use-paths.ts';

const MOST_SHOWN = 50;

/** Lets the input that keeps the focus work the list. Gives true if the key was used. */
export interface PathListHandle {
  press(key: string): boolean;
}

interface Props {
  id: string;
  search: string;
  ref: Ref<PathListHandle>;
  onActive(optionId: string | undefined): void;
  onChoose(path: string): void;
}

/** The paths that match what is being typed, each with its value. */
export function PathList({ id, search, ref, onActive, onChoose }: Props): ReactNode {
  const wanted = search.trim().toLowerCase();
  const found = usePaths()
    .filter(({ path }) => path.toLowerCase().includes(wanted))
    .slice(0, MOST_SHOWN);
  const [moved, setMoved] = useState<{ search: string; index: number }>();
  const exact = found.findIndex(({ path }) => path === search.trim());
  const index = moved?.search === search ? moved.index : Math.max(exact, 0);
  const activeId = found[index] && `${id}-${index}`;

  useEffect(() => {
    onActive(activeId);
    document.getElementById(activeId ?? '')?.scrollIntoView({ block: 'nearest' });
  }, [activeId, onActive]);

  useImperativeHandle(ref, () => ({
    press(key) {
      const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[key];
      const chosen = (key === 'Enter' || key === 'Tab') && found[index];
      if (chosen) onChoose(chosen.path);
      else if (step !== undefined && found.length > 0)
        setMoved({ search, index: (index + step) % found.length });
      else return false;
      return true;
    },
  }));

  return (
    <div className="floating absolute inset-x-0 top-full mt-1 overflow-hidden">
      <div
        id={id}
        role="listbox"
        aria-label="Bindings"
        tabIndex={0}
        className="max-h-52 overflow-y-auto p-1 empty:hidden"
      >
        {found.map(({ path, value }, at) => (
          <div
            key={path}
            id={`${id}-${at}`}
            role="option"
            tabIndex={-1}
            aria-selected={at === index}
            className="flex cursor-pointer items-baseline justify-between gap-3 rounded-inner px-2 py-1 text-xs hover:bg-hover aria-selected:bg-accent/12"
            onMouseDown={(event) => {
              event.preventDefault();
              onChoose(path);
            }}
          >
            <code className="max-w-[70%] shrink-0 truncate font-code">{path}</code>
            <span className="truncate text-muted">{glimpse(value)}</span>
          </div>
        ))}
      </div>
      {found.length === 0 && (
        <p className="px-3 py-2 text-muted text-xs">
          Nothing matches. Give the view’s tool an example or an input in Tools.
        </p>
      )}
    </div>
  );
}
