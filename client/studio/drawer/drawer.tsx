import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Badge } from '#ui/badge.tsx';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useProblemCount } from '../problems/use-problem-count.ts';
import { useStudio } from '../state/studio.ts';
import { DRAWER_TABS, type DrawerTab } from './output-store.ts';
import { useSubmissions } from './use-submissions.ts';

const MessagesPage = lazyPart(async () => (await import('./messages-page.tsx')).MessagesPage);
const ProblemsPage = lazyPart(async () => (await import('../problems/problems-page.tsx')).ProblemsPage);
const RecordsPage = lazyPart(async () => (await import('./records-page.tsx')).RecordsPage);
const ResourcePage = lazyPart(async () => (await import('./resource-page.tsx')).ResourcePage);
const SubmissionsPage = lazyPart(async () => (await import('./submissions-page.tsx')).SubmissionsPage);

const PAGES: Record<DrawerTab, { label: string; page: ReactNode }> = {
  submissions: { label: 'Submissions', page: <SubmissionsPage /> },
  records: { label: 'Records', page: <RecordsPage /> },
  messages: { label: 'Messages', page: <MessagesPage /> },
  problems: { label: 'Problems', page: <ProblemsPage /> },
  envelope: { label: 'Envelope', page: <ResourcePage part="envelope" /> },
  html: { label: 'HTML', page: <ResourcePage part="html" /> },
};

/** What comes out of the previews and of Generate. */
export function Drawer(): ReactNode {
  const { output } = useStudio();
  const tab = useStore(output, (state) => state.tab);
  const open = useStore(output, (state) => state.open);
  const count = useSubmissions().length;
  const problems = useProblemCount();
  const show = (name: string) => output.getState().show(DRAWER_TABS.find((known) => known === name) ?? tab);

  return (
    <Root asChild value={tab} onValueChange={show}>
      <section aria-label="Output" className="glass flex h-full min-h-0 flex-col overflow-hidden">
        <div className="flex shrink-0 items-center pr-1.5 pl-1">
          <List aria-label="Output" className="flex min-w-0 flex-1 overflow-x-auto max-md:flex-wrap">
            {DRAWER_TABS.map((name) => (
              <Trigger
                key={name}
                value={name}
                onClick={() => show(name)}
                className={cn(
                  'relative flex h-9 cursor-pointer items-center gap-1.5 px-2 font-medium text-muted -outline-offset-2 after:absolute after:inset-x-2 after:bottom-0 after:h-0.5 hover:text-ink',
                  open && 'aria-selected:text-ink aria-selected:after:bg-accent',
                )}
              >
                {PAGES[name].label}
                {name === 'submissions' && count > 0 && <Badge tone="accent">{count}</Badge>}
                {name === 'problems' && problems.count > 0 && (
                  <Badge tone={problems.hasErrors ? 'danger' : 'warning'}>{problems.count}</Badge>
                )}
              </Trigger>
            ))}
          </List>
          <IconButton
            size="small"
            icon={open ? ChevronDown : ChevronUp}
            label={open ? 'Collapse output' : 'Expand output'}
            onClick={() => output.setState({ open: !open })}
          />
        </div>
        {DRAWER_TABS.map((name) => (
          <Content
            key={name}
            value={name}
            tabIndex={-1}
            className="flex min-h-0 flex-1 flex-col border-line border-t outline-none empty:hidden"
          >
            {open && PAGES[name].page}
          </Content>
        ))}
      </section>
    </Root>
  );
}
