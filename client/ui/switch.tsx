import { Root, Thumb } from '@radix-ui/react-switch';
import { type ReactNode, useId } from 'react';

interface Props {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

/** An on/off switch with its label. */
export function Switch({ label, checked, onChange }: Props): ReactNode {
  const id = useId();
  return (
    <div className="flex min-h-6 items-center gap-2">
      <Root
        id={id}
        checked={checked}
        onCheckedChange={onChange}
        className="h-4.5 w-8 shrink-0 cursor-pointer rounded-full bg-track p-0.5 transition-colors data-[state=checked]:bg-accent"
      >
        <Thumb className="block size-3.5 rounded-full bg-white shadow-xs transition-transform data-[state=checked]:translate-x-3.5" />
      </Root>
      <label htmlFor={id} className="cursor-pointer">
        {label}
      </label>
    </div>
  );
}
