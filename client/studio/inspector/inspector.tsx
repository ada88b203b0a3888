import { ChevronDown, ChevronRight, ChevronUp } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { View, ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { canvasElement } from '../canvas/elements.ts';
import { useSelectedNode } from '../canvas/use-canvas.ts';
import { KeyHint } from '../commands/key-hint.tsx';
import { describeNode } from '../design/node-looks.ts';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { Settings } from './settings.tsx';

const TIPS = [
  ['/', 'Insert a block'],
  ['Enter', 'Edit its text'],
  ['s', 'Go to its settings'],
  ['Alt+ArrowUp', 'Move it'],
  ['e', 'Edit or use the view'],
  ['Mod+k', 'All commands'],
] as const;

/** The settings of the selected node. On a phone it is a sheet, which opens when a block is selected. */
export function Inspector(): ReactNode {
  const view = useEditor(({ shown }) => shown.view);
  const node = useSelectedNode();
  const [chosen, setChosen] = useState<{ folded: boolean; atRoot: boolean }>();
  const atRoot = node === view.root;
  const folded = chosen?.atRoot === atRoot ? chosen.folded : atRoot;

  function leaveOnEscape({ key, defaultPrevented }: KeyboardEvent) {
    if (key === 'Escape' && !defaultPrevented) canvasElement()?.focus({ preventScroll: true });
  }

  return (
    <aside
      aria-label="Inspector"
      className="glass flex h-full min-h-0 flex-col overflow-hidden"
      onKeyDown={leaveOnEscape}
    >
      <Heading view={view} node={node}>
        <IconButton
          icon={folded ? ChevronUp : ChevronDown}
          label={folded ? 'Show the settings' : 'Hide the settings'}
          className="ml-auto md:hidden"
          onClick={() => setChosen({ folded: !folded, atRoot })}
        />
      </Heading>
      <div className={cn('flex min-h-0 flex-1 flex-col', folded && 'max-md:hidden')}>
        <PanelBody key={node.id} edits>
          <Settings view={view} node={node} />
          {atRoot && <Tips />}
        </PanelBody>
      </div>
    </aside>
  );
}

function Heading({ view, node, children }: { view: View; node: ViewNode; children: ReactNode }): ReactNode {
  const { canvas } = useStudio();
  const { icon: Icon, name } = describeNode(node);
  const above = trailTo(view.root, node.id)?.slice(-3, -1) ?? [];

  return (
    <div className="flex h-11 shrink-0 items-center gap-0.5 border-line border-b px-2">
      {above.map((each) => (
        <button
          key={each.id}
          type="button"
          title="Select it"
          className="flex h-6 min-w-0 cursor-pointer items-center rounded-inner pl-1 text-muted text-xs hover:text-ink"
          onClick={() => canvas.setState({ selected: each.id })}
        >
          <span className="truncate">{describeNode(each).name}</span>
          <ChevronRight aria-hidden className="size-3.5 shrink-0" />
        </button>
      ))}
      <h2 className="flex shrink-0 items-center gap-1.5 pl-1 font-semibold">
        <Icon aria-hidden className="size-3.5 text-accent-ink" />
        {name}
      </h2>
      {children}
    </div>
  );
}

function Tips(): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5 text-muted text-xs max-md:hidden">
      {TIPS.map(([keys, what]) => (
        <div key={keys} className="contents">
          <dt>
            <KeyHint keys={keys} />
          </dt>
          <dd>{what}</dd>
        </div>
      ))}
    </dl>
  );
}
