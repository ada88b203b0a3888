import type { ReactNode } from 'react';
import type { Theme } from '#shared/project/schema.ts';
import { Section } from '#ui/section.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { Slider } from '#ui/slider.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor } from '../state/studio.ts';
import { AccentPicker } from './accent-picker.tsx';

const PRESETS = [
  { value: 'host', label: 'Follow host' },
  { value: 'glass', label: 'Glass' },
  { value: 'custom', label: 'Custom' },
] as const;

const ABOUT: Record<Theme['preset'], string> = {
  host: "Every view takes the host's colours, fonts and corners. Change anything below to make it your own.",
  glass: 'Translucent cards over a soft wash of colour, in every view.',
  custom: "Your accent, corners and spacing in every view, on the host's surfaces and fonts.",
};

const DENSITIES = [
  { value: 'compact', label: 'Compact' },
  { value: 'regular', label: 'Regular' },
  { value: 'roomy', label: 'Roomy' },
] as const;

/** How the project's views look. */
export function ThemePanel(): ReactNode {
  const theme = useEditor((editor) => editor.shown.project.theme);
  const edit = useEditor((editor) => editor.edit);
  const { preset } = theme;
  // Following the host sets the other choices aside, and keeps them for a switch back.
  const inForce: Theme = preset === 'host' ? { preset } : theme;

  function set<Key extends keyof Theme>(key: Key, value: Theme[Key]) {
    const leavesHost = preset === 'host' && key !== 'preset';
    return edit([
      leavesHost
        ? { op: 'set', id: 'project', path: 'theme', value: { preset: 'custom', [key]: value } }
        : { op: 'set', id: 'project', path: `theme.${key}`, value },
    ]);
  }

  return (
    <PanelBody edits>
      <Section title="Theme">
        <Segmented
          label="Theme"
          value={preset}
          options={PRESETS}
          onChange={(value) => set('preset', value)}
        />
        <p className="text-muted text-xs">{ABOUT[preset]}</p>
      </Section>
      <Section title="Accent">
        <AccentPicker value={inForce.accent} onChange={(value) => set('accent', value)} />
      </Section>
      <Section title="Shape and spacing">
        <Slider
          label="Corners"
          unit=" px"
          min={0}
          max={20}
          value={inForce.radius ?? (preset === 'glass' ? 12 : 8)}
          onChange={(value) => set('radius', value)}
        />
        <Segmented
          label="Density"
          value={inForce.density ?? 'regular'}
          options={DENSITIES}
          onChange={(value) => set('density', value)}
        />
      </Section>
    </PanelBody>
  );
}
