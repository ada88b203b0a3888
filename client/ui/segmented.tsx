import { Item, Root } from '@radix-ui/react-toggle-group';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn.ts';
import type { Option } from './select-field.tsx';

interface Props<T extends string> {
  label: string;
  value: T;
  options: readonly (Option<T> & { icon?: LucideIcon })[];
  onChange(value: NoInfer<T>): void;
  className?: string;
}

export const SEGMENTS = 'flex shrink-0 gap-0.5 rounded-control bg-hover p-0.5';
export const SEGMENT =
  'inline-flex flex-auto cursor-pointer items-center justify-center gap-1.5 whitespace-nowrap rounded-inner px-2 font-medium text-muted transition-colors hover:text-ink aria-checked:bg-raised aria-checked:text-ink aria-checked:shadow-xs aria-selected:bg-raised aria-selected:text-ink aria-selected:shadow-xs';

/** A choice of one among a few, all in sight. */
export function Segmented<T extends string>({
  label,
  value,
  options,
  onChange,
  className,
}: Props<T>): ReactNode {
  function choose(next: string) {
    const chosen = options.find((option) => option.value === next);
    if (chosen) onChange(chosen.value);
  }

  return (
    <Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={choose}
      className={cn(SEGMENTS, className)}
    >
      {options.map(({ value, label, icon: Icon }) => (
        <Item key={value} value={value} className={cn(SEGMENT, 'h-6.5 text-xs')}>
          {Icon && <Icon aria-hidden className="size-3.5" />}
          {label}
        </Item>
      ))}
    </Root>
  );
}
