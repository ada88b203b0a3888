import { Blend } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Popover } from '#ui/popover.tsx';

const GlassSettings = lazyPart(async () => (await import('./glass-settings.tsx')).GlassSettings);

/** Tunes the studio's glass and colour scheme. */
export function GlassControl(): ReactNode {
  const trigger = (
    <Button variant="ghost" icon={Blend} className="max-lg:px-2">
      <span className="max-lg:sr-only">Glass</span>
    </Button>
  );

  return (
    <Popover title="Appearance" trigger={trigger}>
      <GlassSettings />
    </Popover>
  );
}
