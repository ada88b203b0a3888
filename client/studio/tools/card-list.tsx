import { Plus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '#ui/button.tsx';

interface Props<T> {
  items: readonly T[];
  /** Such as "input". */
  noun: string;
  /** What a screen reader calls an item's card. */
  nameOf(item: T, index: number): string;
  onAdd(): void;
  onRemove(item: T, index: number): void;
  children(item: T, index: number, remove: () => void): ReactNode;
}

/** Cards that can be added and removed, without the keyboard losing its place. */
export function CardList<T>({ items, noun, nameOf, onAdd, onRemove, children }: Props<T>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);

  // Items have no id, and their names change while they are typed. A card's key is its place among
  // all the cards there have been, so that unfinished text stays with its own card after a removal.
  const [retired, setRetired] = useState<number[]>([]);
  const keyAt = (index: number) => retired.reduce((key, gone) => (gone <= key ? key + 1 : key), index);

  function add() {
    flushSync(onAdd);
    const first = list.current?.querySelector<HTMLInputElement | HTMLTextAreaElement>(
      ':scope > fieldset:last-of-type :is(input, textarea)',
    );
    first?.focus();
    first?.select();
  }

  function remove(item: T, index: number) {
    adder.current?.focus({ preventScroll: true });
    setRetired([...retired, keyAt(index)].sort((a, b) => a - b));
    onRemove(item, index);
  }

  return (
    <div ref={list} className="flex flex-col gap-1.5">
      {items.map((item, index) => (
        <fieldset
          key={keyAt(index)}
          aria-label={nameOf(item, index)}
          className="flex min-w-0 flex-col gap-2 rounded-control border border-line bg-surface p-2"
        >
          {children(item, index, () => remove(item, index))}
        </fieldset>
      ))}
      <Button ref={adder} size="small" icon={Plus} className="self-start" onClick={add}>
        {`Add ${noun}`}
      </Button>
    </div>
  );
}
