import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';
import { cn } from '#ui/cn.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { SEGMENT, SEGMENTS } from '#ui/segmented.tsx';
import { PromptNotes } from '../prompt/prompt-notes.tsx';
import { PromptPanel } from '../prompt/prompt-panel.tsx';
import { useEditor } from '../state/studio.ts';
import { TAB_LOOKS, TABS } from './tab-looks.ts';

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
  const focus = useEditor((editor) => editor.focus);

  return (
    <Root
      value={tab}
      onValueChange={(name) => focus({ tab: TABS.find((known) => known === name) ?? tab })}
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
          {name === tab && (name === 'prompt' ? <PromptPanel /> : <Builder />)}
        </Content>
      ))}
    </Root>
  );
}

function Builder(): ReactNode {
  const view = useEditor(({ shown }) => shown.view);
  const edit = useEditor((editor) => editor.edit);
  const Chosen = BUILDERS[view.kind];

  return (
    <>
      <PromptNotes viewId={view.id} />
      <Chosen key={view.id} view={view} edit={edit} />
    </>
  );
}
