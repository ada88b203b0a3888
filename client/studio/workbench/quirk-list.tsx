import type { ReactNode } from 'react';
import type { Standard } from '#shared/resource/standards.ts';
import { Switch } from '#ui/switch.tsx';
import { useWorkbench } from './use-workbench.ts';
import type { Quirk } from './workbench-store.ts';

/** Each quirk, and the standards in which a host can have it, if not all. */
const QUIRKS: [Quirk, string, Standard[]?][] = [
  ['noTools', 'No tool calls from views'],
  ['noDownloads', 'No downloads', ['mcp-apps']],
  ['noLinks', 'No links'],
  ['noMessages', 'No chat messages'],
  ['noContext', 'No model context'],
  ['noState', 'No saved view state', ['mcp-apps', 'openai']],
  ['inlineOnly', 'Inline only', ['mcp-apps', 'openai']],
  ['stripsData', 'Strips structuredContent'],
  ['streams', 'Streams the arguments', ['mcp-apps']],
  ['cancels', 'Cancels the call', ['mcp-apps']],
  ['styles', 'Has its own colours and fonts', ['mcp-apps']],
  ['safeArea', 'Has a phone’s safe area', ['mcp-apps', 'openai']],
];

/** A switch for each way in which a real host may differ. */
export function QuirkList({ standard }: { standard?: Standard }): ReactNode {
  const {
    emulated: { quirks },
    emulate,
  } = useWorkbench((state) => state);
  const offered = QUIRKS.filter(([, , only]) => !standard || !only || only.includes(standard));

  return (
    <div className="flex flex-col gap-1">
      {offered.map(([quirk, label]) => (
        <Switch
          key={quirk}
          label={label}
          checked={quirks.includes(quirk)}
          onChange={(on) =>
            emulate({ quirks: on ? [...quirks, quirk] : quirks.filter((each) => each !== quirk) })
          }
        />
      ))}
      <p className="mt-2 text-faint text-xs">
        These are emulations, written from the specifications. They are not Claude, ChatGPT or any other
        product.
      </p>
    </div>
  );
}
