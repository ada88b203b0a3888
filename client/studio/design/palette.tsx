import { memo, type ReactNode, useMemo, useState } from 'react';
import { allBlocks, type Block } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import { TextField } from '#ui/text-field.tsx';
import { startDrag } from '../canvas/drag/start-drag.ts';
import { boundToData, insertNear } from '../canvas/node-verbs.ts';
import { EditingControls } from '../projects/editing-controls.tsx';
import { useStudio } from '../state/studio.ts';
import { describeNode } from './node-looks.ts';

/** The blocks, to click or drag in. A tab or a step has only one place to go, so `/` offers those there. */
export const Palette = memo((): ReactNode => {
  const [search, setSearch] = useState('');
  const blocks = useMemo(() => allBlocks().filter(({ draft }) => !catalog[draft.type].parents), []);
  const found = blocks.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const groups = [...new Set(found.map(({ group }) => group))];

  return (
    <section
      aria-label="Blocks"
      className="flex min-h-0 flex-col border-line border-t basis-1/2 max-md:hidden"
    >
      <TextField
        hideLabel
        data-own-undo
        type="search"
        label="Search blocks"
        placeholder="Search blocks"
        className="m-2 mb-1"
        value={search}
        onChange={setSearch}
      />
      <div className="relative min-h-0 overflow-y-auto px-2 pb-2">
        {groups.map((group) => (
          <div key={group}>
            <h3 className="mt-2 mb-1 px-0.5 font-medium text-muted text-xs">{group}</h3>
            <div className="grid grid-cols-[repeat(auto-fill,minmax(6.75rem,1fr))] gap-1">
              <EditingControls>
                {found.map((block) => block.group === group && <BlockButton key={block.name} {...block} />)}
              </EditingControls>
            </div>
          </div>
        ))}
        {found.length === 0 && <p className="p-2 text-muted">No block has that name.</p>}
      </div>
    </section>
  );
});

function BlockButton({ name, help, draft }: Block): ReactNode {
  const studio = useStudio();
  const { icon: Icon } = describeNode(draft);

  return (
    <button
      type="button"
      title={help}
      aria-label={`Insert ${name}`}
      className="flex min-h-7.5 cursor-grab select-none items-center gap-1.5 rounded-control border border-line bg-surface px-2 py-0.5 text-left text-xs/3.5 hover:border-accent"
      onPointerDown={({ nativeEvent, pointerType }) => {
        studio.canvas.setState({ editing: true });
        if (pointerType !== 'touch') startDrag(studio, nativeEvent, { adding: boundToData(studio, draft) });
      }}
      onClick={() => insertNear(studio, boundToData(studio, draft))}
    >
      <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />
      {name}
    </button>
  );
}
