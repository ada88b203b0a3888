import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { type ReactNode, useState } from 'react';
import type { ViewKind } from '#shared/project/schema.ts';
import { cn } from '#ui/cn.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { SEGMENT, SEGMENTS } from '#ui/segmented.tsx';
import { PromptPanel } from '../prompt/prompt-panel.tsx';
import { canEdit, type Tab } from '../state/shown.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { type Switched, SwitchNote } from './switch-note.tsx';
import { TAB_LOOKS, TABS } from './tab-looks.ts';

const PromptNotes = lazyPart(async () => (await import('../prompt/prompt-notes.tsx')).PromptNotes);
const BUILDERS = {
  form: lazyPart(async () => (await import('../builders/form/form-builder.tsx')).FormBuilder),
  dashboard: lazyPart(
    async () => (await import('../builders/dashboard/dashboard-builder.tsx')).DashboardBuilder,
  ),
  chart: lazyPart(async () => (await import('../builders/chart/chart-builder.tsx')).ChartBuilder),
};

/** The four quick ways to make a view. */
export function BuildPanel(): ReactNode {
  const tab = useEditor((editor) => editor.tab);
  const { editor } = useStudio();
  const [switched, setSwitched] = useState<Switched>();

  function open(next: Tab) {
    const { shown, viewId, focus } = editor.getState();
    // One click is reported twice: for the press, and for the focus.
    if (next === editor.getState().tab) return;

    const own = shown.keep.length === 0 ? shown.view : undefined;
    const stays = own && canEdit(next, own);
    focus({ tab: next, viewId: stays ? own.id : viewId });
    setSwitched(own && !stays ? { from: own, tab: next, to: editor.getState().shown.view.id } : undefined);
  }

  return (
    <Root
      value={tab}
      onValueChange={(name) => open(TABS.find((known) => known === name) ?? tab)}
      className="@container flex min-h-0 flex-1 flex-col"
    >
      <div className="border-line border-b p-1.5">
        <List aria-label="Ways to build" className={SEGMENTS}>
          {TABS.map((name) => {
            const { label, icon: Icon } = TAB_LOOKS[name];
            return (
              <Trigger key={name} value={name} className={cn(SEGMENT, 'h-7')}>
                <Icon aria-hidden className="@max-[21.5rem]:hidden size-3.5" />
                {label}
              </Trigger>
            );
          })}
        </List>
      </div>
      {TABS.map((name) => (
        <Content
          key={name}
          value={name}
          tabIndex={-1}
          className="flex min-h-0 flex-1 flex-col outline-none empty:hidden"
        >
          {name === switched?.tab && name === tab && (
            <SwitchNote {...switched} onDone={() => setSwitched(undefined)} />
          )}
          {name === tab && (name === 'prompt' ? <PromptPanel /> : <Builder kind={name} />)}
        </Content>
      ))}
    </Root>
  );
}

function Builder({ kind }: { kind: ViewKind }): ReactNode {
  const view = useEditor(({ shown }) => shown.view);
  const edit = useEditor((editor) => editor.edit);
  const Chosen = BUILDERS[kind];

  return (
    <>
      <PromptNotes viewId={view.id} />
      <Chosen key={view.id} view={view} edit={edit} />
    </>
  );
}
