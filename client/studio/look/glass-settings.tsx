import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { Slider } from '#ui/slider.tsx';
import { useStudio } from '../state/studio.ts';
import { GLASS_SETTINGS, glassFrom } from './look-store.ts';

const SCHEMES = [
  { value: 'system', label: 'System', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

/** The controls behind the Glass button. */
export function GlassSettings(): ReactNode {
  const { look } = useStudio();
  const { scheme, glass } = useStore(look);

  return (
    <>
      <Segmented
        label="Colour scheme"
        value={scheme}
        options={SCHEMES}
        onChange={(next) => look.setState({ scheme: next })}
      />
      <div className="flex flex-col gap-1">
        {GLASS_SETTINGS.map(({ name, initial, ...range }) => (
          <Slider
            key={name}
            {...range}
            value={glass[name] ?? initial}
            onChange={(value) => look.setState({ glass: { ...glass, [name]: value } })}
          />
        ))}
      </div>
      <Button size="small" className="self-end" onClick={() => look.setState({ glass: glassFrom({}) })}>
        Reset glass
      </Button>
    </>
  );
}
