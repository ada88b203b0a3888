import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { allBlocks, type Block } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import { trailTo } from '#shared/project/tree.ts';
import type { Canvas } from '../canvas/canvas-store.ts';
import { boundToData, insertNear, planInsert, selection } from '../canvas/node-verbs.ts';
import { describeNode } from '../design/node-looks.ts';
import { useStudio } from '../state/studio.ts';
import { selectionCommands, studioCommands, wrapCommands } from './commands.ts';
import { KeyHint } from './key-hint.tsx';
import { MenuDialog, MenuItem } from './menu-dialog.tsx';

/** The menu that is open, if one is. */
export function Menus({ open }: { open: Canvas['menu'] }): ReactNode {
  return open === 'insert' ? <InsertMenu /> : open === 'commands' && <CommandPalette />;
}

/** The menu that `/` opens: the blocks that can go at the selection. */
function InsertMenu(): ReactNode {
  const studio = useStudio();
  const [{ view, node }] = useState(() => selection(studio));
  const isContainer = Boolean(catalog[node.type].children);
  const [inside, setInside] = useState(isContainer);
  const canSwitch = isContainer && node !== view.root;
  const { name, caption } = describeNode(node);

  // In a form, what is wanted next is most often another field.
  const inForm = trailTo(view.root, node.id)?.some(
    (each) => each.type === 'Form' && (inside || each !== node),
  );
  const rank = ({ draft }: Block) => (inForm && draft.type === 'Field' ? 0 : 1);

  function switchOnTab(event: KeyboardEvent) {
    if (event.key !== 'Tab' || !canSwitch) return;
    event.preventDefault();
    setInside(!inside);
  }

  const footer = (
    <>
      <span role="status" className="min-w-0 flex-1 truncate">
        {`${inside ? 'Into' : 'After'} the ${name.toLowerCase()}${caption && ` “${caption}”`}`}
      </span>
      {canSwitch && (
        <button
          type="button"
          tabIndex={-1}
          className="flex cursor-pointer items-center gap-1.5 hover:text-ink"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => setInside(!inside)}
        >
          {inside ? 'Put it after' : 'Put it inside'}
          <KeyHint keys="Tab" />
        </button>
      )}
    </>
  );

  return (
    <MenuDialog title="Insert a block" placeholder="Search blocks" footer={footer} onKeyDown={switchOnTab}>
      {allBlocks()
        .filter(({ draft }) => planInsert(view, node, draft, inside))
        .sort((a, b) => rank(a) - rank(b))
        .map(({ name, help, draft }) => (
          <MenuItem
            key={name}
            label={name}
            help={help}
            icon={describeNode(draft).icon}
            run={() => insertNear(studio, boundToData(studio, draft), inside)}
          />
        ))}
    </MenuDialog>
  );
}

/** Every command, those for the selection first. */
function CommandPalette(): ReactNode {
  const studio = useStudio();
  const { editing } = studio.canvas.getState();
  const { name, caption } = describeNode(selection(studio).node);
  const commands = [
    ...(editing ? [...selectionCommands(studio), ...wrapCommands(studio)] : []),
    ...studioCommands(studio),
  ];
  // Two views may have one title, and the menu tells its items apart by their labels.
  const labels = commands.map(({ label }) => label);

  return (
    <MenuDialog
      title="Commands"
      placeholder="Search commands"
      footer={editing && <span className="truncate">{`Selected: ${name}${caption && ` “${caption}”`}`}</span>}
    >
      {commands.map(({ label, keys, icon, run }, index) => {
        const count = labels.slice(0, index).filter((other) => other === label).length;
        const shown = count > 0 ? `${label} (${count + 1})` : label;
        return (
          <MenuItem key={shown} label={shown} icon={icon} run={run} aside={keys && <KeyHint keys={keys} />} />
        );
      })}
    </MenuDialog>
  );
}
