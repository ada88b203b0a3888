import { ChevronDown, RotateCw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { PROJECT_ID } from '#shared/project/structure.ts';
import { STANDARD_NAMES, STANDARDS, type Standard } from '#shared/resource/standards.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { Popover } from '#ui/popover.tsx';
import { EditingControls } from '../projects/editing-controls.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { QuirkList } from './quirk-list.tsx';
import { hasDisplayModes, quirksInForce } from './quirks.ts';
import { useWorkbench } from './use-workbench.ts';
import { PLAIN_HOST } from './workbench-store.ts';

type Choices<T> = readonly (readonly [T, string])[];

const THEMES = [
  [undefined, 'Studio’s'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;
const WIDTHS = [
  [undefined, 'Fill'],
  [320, '320 px'],
  [390, '390 px'],
  [560, '560 px'],
  [768, '768 px'],
] as const;
const MODES = [
  ['inline', 'Inline'],
  ['fullscreen', 'Full screen'],
  ['pip', 'Pinned'],
] as const;
const own = (names: string): Choices<string | undefined> => [
  [undefined, 'Browser’s'],
  ...names.split(' ').map((name) => [name, name] as const),
];
const LOCALES = own('en-US en-GB en-IN de-DE fr-FR es-MX pt-BR ja-JP zh-CN ar-EG');
const ZONES = own('UTC America/Los_Angeles America/New_York Europe/Berlin Asia/Kolkata Asia/Tokyo');

/** The settings of the emulated host. */
export function HostBar(): ReactNode {
  const { workbench } = useStudio();
  const { emulated, emulate, toolId, layout } = useWorkbench((state) => state);
  const served = useEditor(({ shown }) => shown.project.standard ?? 'mcp-apps');
  const standard = emulated.standard ?? (toolId ? undefined : served);
  const hosts: Choices<Standard | undefined> = [
    ...(toolId ? [[undefined, 'The view’s own'] as const] : []),
    ...STANDARDS.map((each) => [each, STANDARD_NAMES[each]] as const),
  ];
  const quirkCount = quirksInForce(emulated, standard).length;
  const hasModes = hasDisplayModes(emulated, standard);
  useEffect(() => {
    if (!hasModes) emulate({ displayMode: 'inline' });
  }, [hasModes, emulate]);

  const isPlain = Object.entries(emulated).every(
    ([name, value]) => value === undefined || `${value}` === `${Reflect.get(PLAIN_HOST, name)}`,
  );

  return (
    <section
      aria-label="Emulated host"
      className="flex shrink-0 flex-wrap items-center gap-x-0.5 border-line border-b px-1.5 py-1"
    >
      <Choice
        label="Emulate"
        value={standard}
        choices={hosts}
        onChange={(value) => emulate({ standard: value })}
      />
      <Choice
        label="Theme"
        value={emulated.theme}
        choices={THEMES}
        onChange={(theme) => emulate({ theme })}
      />
      <Choice
        label="Width"
        value={emulated.width}
        choices={WIDTHS}
        onChange={(width) => emulate({ width })}
      />
      {layout !== 'states' && hasModes && (
        <Choice
          label="Display"
          value={emulated.displayMode}
          choices={MODES}
          onChange={(displayMode) => emulate({ displayMode })}
        />
      )}
      <Choice
        label="Locale"
        value={emulated.locale}
        choices={LOCALES}
        onChange={(locale) => emulate({ locale })}
      />
      <Choice
        label="Zone"
        value={emulated.timeZone}
        choices={ZONES}
        onChange={(timeZone) => emulate({ timeZone })}
      />
      <Popover
        title="What this host does"
        trigger={
          <Button variant="ghost" size="small">
            Capabilities
            {quirkCount > 0 && <Badge tone="accent">{quirkCount}</Badge>}
            <ChevronDown aria-hidden className="size-3" />
          </Button>
        }
      >
        <QuirkList standard={standard} />
      </Popover>
      <span className="ml-auto flex items-center gap-0.5">
        {!toolId && standard && standard !== served && <ServeFor standard={standard} />}
        {!isPlain && (
          <Button variant="ghost" size="small" onClick={() => workbench.setState({ emulated: PLAIN_HOST })}>
            Reset
          </Button>
        )}
        <Button
          variant="ghost"
          size="small"
          icon={RotateCw}
          title="Tear the view down and mount it again, as when a conversation is reopened"
          onClick={() => workbench.setState(({ remounts }) => ({ remounts: remounts + 1 }))}
        >
          Remount
        </Button>
      </span>
    </section>
  );
}

function ServeFor({ standard }: { standard: Standard }): ReactNode {
  const edit = useEditor((editor) => editor.editProject);
  const value = standard === 'mcp-apps' ? undefined : standard;
  return (
    <EditingControls>
      <Button
        size="small"
        title="The live endpoint and exports serve one kind of host. Make it this one."
        onClick={() => edit([{ op: 'set', id: PROJECT_ID, path: 'standard', value }])}
      >
        Ship for {STANDARD_NAMES[standard]}
      </Button>
    </EditingControls>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: Choices<T>;
  onChange(value: T): void;
}

/** A select that reads as a few words in a toolbar. */
function Choice<T>({ label, value, choices, onChange }: ChoiceProps<T>): ReactNode {
  const at = choices.findIndex(([each]) => each === value);
  return (
    <span className="relative flex h-7 items-center gap-1 rounded-control px-1.5 text-xs outline-accent hover:bg-hover has-focus-visible:outline-2">
      <span aria-hidden className="text-faint">
        {label}
      </span>
      {value !== undefined && (
        <span aria-hidden className="font-medium">
          {choices[at]?.[1]}
        </span>
      )}
      <ChevronDown aria-hidden className="size-3 text-muted" />
      <select
        aria-label={label}
        className="absolute inset-0 w-full cursor-pointer bg-surface opacity-0"
        value={at}
        onChange={({ target }) => {
          const chosen = choices[target.selectedIndex];
          if (chosen) onChange(chosen[0]);
        }}
      >
        {choices.map(([, name], index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
