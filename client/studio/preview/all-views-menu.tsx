import { List } from 'lucide-react';
import type { ReactNode } from 'react';
import type { View } from '#shared/project/schema.ts';
import { IconButton } from '#ui/button.tsx';
import { Popover } from '#ui/popover.tsx';
import { TAB_LOOKS } from '../shell/tab-looks.ts';

interface Props {
  views: View[];
  shownId: string;
  onOpen(view: View): void;
}

/** Every view in one list, for when their tabs do not fit. */
export function AllViewsMenu({ views, shownId, onOpen }: Props): ReactNode {
  return (
    <Popover
      title={`${views.length} views`}
      trigger={<IconButton size="small" icon={List} label="All views" />}
    >
      {(close) => (
        <div className="-mx-1.5 max-h-[60dvh] overflow-y-auto">
          {views.map((view) => {
            const Icon = TAB_LOOKS[view.kind].icon;
            return (
              <button
                key={view.id}
                type="button"
                aria-current={view.id === shownId}
                className="flex h-8 w-full cursor-pointer items-center gap-2 rounded-control px-2 -outline-offset-2 hover:bg-hover aria-[current=true]:font-medium aria-[current=true]:text-accent-ink"
                onClick={() => {
                  close();
                  onOpen(view);
                }}
              >
                <Icon aria-hidden className="size-3.5 shrink-0" />
                <span className="truncate">{view.title || 'Untitled'}</span>
              </button>
            );
          })}
        </div>
      )}
    </Popover>
  );
}
