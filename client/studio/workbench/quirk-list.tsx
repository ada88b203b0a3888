import type { ReactNode } from 'react';
import type { Standard } from '#shared/resource/standards.ts';
import { Switch } from '#ui/switch.tsx';
import { quirksOf } from './quirks.ts';
import { useWorkbench } from './use-workbench.ts';

/** A switch for each way in which a real host may differ. */
export function QuirkList({ standard }: { standard?: Standard }): ReactNode {
  const {
    emulated: { quirks },
    emulate,
  } = useWorkbench((state) => state);

  return (
    <div className="flex flex-col gap-1">
      {quirksOf(standard).map(([quirk, label]) => (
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
