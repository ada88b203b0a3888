import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn.ts';

const VARIANTS = {
  primary: 'bg-accent text-on-accent shadow-xs enabled:hover:bg-accent-hover',
  outline: 'border border-edge bg-surface shadow-xs enabled:hover:bg-subtle',
  ghost: 'text-muted enabled:hover:bg-hover enabled:hover:text-ink aria-expanded:bg-hover',
  danger: 'bg-danger text-on-accent enabled:hover:opacity-90',
};

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
  size?: 'small' | 'regular';
  icon?: LucideIcon;
  busy?: boolean;
}

const BASE =
  'inline-flex shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-control font-medium whitespace-nowrap transition-colors disabled:cursor-not-allowed disabled:opacity-45 aria-disabled:cursor-default aria-disabled:opacity-35';

/** A button with text, and optionally an icon that turns into a spinner while it is busy. */
export function Button({
  variant = 'outline',
  size,
  icon,
  busy,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      aria-busy={busy || undefined}
      className={cn(BASE, VARIANTS[variant], size === 'small' ? 'h-7 px-2 text-xs' : 'h-8 px-3', className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden className={cn('size-3.5 shrink-0', busy && 'animate-spin')} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  size?: 'small' | 'regular';
}

/** A quiet button that shows only an icon. Its label is its accessible name and its tooltip. */
export function IconButton({ icon: Icon, label, size, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={cn(BASE, VARIANTS.ghost, size === 'small' ? 'size-6' : 'size-8', className)}
      {...rest}
    >
      <Icon aria-hidden className={size === 'small' ? 'size-3.5' : 'size-4'} />
    </button>
  );
}
