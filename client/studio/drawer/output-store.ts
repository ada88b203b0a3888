import { createStore, type StoreApi } from 'zustand';
import type { Generated } from '#shared/api/types.ts';
import type { Finding } from '#shared/check/finding.ts';
import type { Report } from '#shared/check/report.ts';
import type { Project, View } from '#shared/project/schema.ts';
import type { PreviewName } from './session-store.ts';

const MOST_MESSAGES = 200;

export const DRAWER_TABS = ['submissions', 'records', 'messages', 'problems', 'envelope', 'html'] as const;
export type DrawerTab = (typeof DRAWER_TABS)[number];

export interface Message {
  preview: PreviewName;
  /** `frame` is for what happened in the view, and was no message. */
  from: 'view' | 'host' | 'frame';
  name: string;
  /** Such as the tool that is called. */
  detail?: string;
  payload: unknown;
  /** For a reply, the time since its request. */
  tookMs?: number;
  problem?: string;
}

export interface Output {
  tab: DrawerTab;
  /** Unset, it is folded until it has something to show. A submission does not open what the user has folded. */
  open?: boolean;
  /** The last resource that was generated, and the view as it stood then. */
  generated?: { reply: Generated; view: View; isPrompted?: boolean };
  messages: (Message & { id: number; at: number })[];
  /** What only running a view shows, such as a handshake that never completes. */
  runningFindings: Finding[];
  /** What the page itself finds, kept current while editing. */
  problems: Finding[];
  /** What the server's last check added to those, and the project as it stood then. */
  checked?: Report & { project: Project };
  show(tab: DrawerTab): void;
  showGenerated(reply: Generated, view: View): void;
  showSubmitted(): void;
  log(message: Message): void;
}

/** What the drawer under the previews shows. */
export function createOutputStore(): StoreApi<Output> {
  let nextId = 1;

  return createStore<Output>((set) => ({
    tab: 'submissions',
    messages: [],
    runningFindings: [],
    problems: [],
    show: (tab) => set({ tab, open: true }),
    showGenerated: (reply, view) =>
      set(({ tab }) => ({ generated: { reply, view }, tab: tab === 'html' ? tab : 'envelope', open: true })),
    showSubmitted: () =>
      set(({ tab, open = true }) => ({ tab: tab === 'records' ? tab : 'submissions', open })),
    log: (message) =>
      set(({ messages }) => ({
        messages: [...messages.slice(1 - MOST_MESSAGES), { ...message, id: nextId++, at: Date.now() }],
      })),
  }));
}
