import { type ReactNode, useState } from 'react';
import type { Found, NewTool } from '#shared/connections/add-tools.ts';
import { mayWrite } from '#shared/tools/tool-use.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Notice } from '#ui/notice.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';

export interface Chosen {
  found: Found;
  withViews: boolean;
}

const writes = (tool: NewTool) => mayWrite({ id: '', ...tool });

/** The tools that were found, to choose from. All are chosen at first. */
export function ChooseDialog({ found, onDone }: { found: Found; onDone(chosen?: Chosen): void }): ReactNode {
  const { connection, tools, notes } = found;
  const [chosen, setChosen] = useState(new Set(tools));
  const [search, setSearch] = useState('');
  const [withViews, setWithViews] = useState(true);
  const [url, setUrl] = useState(connection?.type === 'api' ? connection.url : '');

  const shown = tools.filter((tool) =>
    `${tool.name} ${summaryOf(tool)}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const choose = (keeps: (tool: NewTool) => boolean, among = shown) =>
    setChosen(new Set(tools.filter((tool) => (among.includes(tool) ? keeps(tool) : chosen.has(tool)))));
  const urlError =
    connection?.type === 'api' && !/^(https?:\/\/\S|\$\{)/i.test(url)
      ? 'Enter an address that starts with http:// or https://.'
      : undefined;

  function add() {
    const own = connection?.type === 'api' ? { ...connection, url } : connection;
    onDone({
      found: { ...found, connection: own, tools: tools.filter((tool) => chosen.has(tool)) },
      withViews,
    });
  }

  return (
    <Dialog
      title={connection?.name ?? 'New tools'}
      description={`${counted(tools.length)} found. Choose which to add.`}
      className="max-w-2xl"
      onClose={() => onDone()}
    >
      {connection?.type === 'api' && (
        <TextField
          mono
          label="Address of the API"
          error={urlError}
          value={url}
          onChange={(text) => void setUrl(text.trim())}
        />
      )}
      {notes.length > 0 && (
        <Notice tone="info">
          <ul tabIndex={0} className="max-h-24 overflow-y-auto">
            {[...new Set(notes)].map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Notice>
      )}
      {tools.length > 1 && (
        <div className="flex flex-wrap items-center gap-1.5">
          <TextField
            hideLabel
            label="Search the tools"
            placeholder="Search"
            className="min-w-32 flex-1"
            value={search}
            onChange={(text) => void setSearch(text)}
          />
          <Button onClick={() => choose(() => true)}>All</Button>
          <Button onClick={() => choose((tool) => !writes(tool))}>Read-only</Button>
          <Button onClick={() => choose(() => false)}>None</Button>
        </div>
      )}
      <ul
        aria-label="Tools"
        className="relative min-h-14 divide-y divide-line overflow-y-auto rounded-control border border-line"
      >
        {shown.map((tool) => (
          <li key={tool.name}>
            <label className="flex cursor-pointer items-center gap-2.5 px-2.5 py-1.5 text-xs hover:bg-subtle">
              <input
                type="checkbox"
                className="accent-accent"
                aria-label={tool.name}
                checked={chosen.has(tool)}
                onChange={({ target }) => choose(() => target.checked, [tool])}
              />
              <span className="flex min-w-0 flex-1 flex-col">
                <span className="truncate font-code font-medium">{tool.name}</span>
                <span className="truncate text-muted">{summaryOf(tool)}</span>
              </span>
              {tool.source.type === 'upstream' && tool.source.ui && (
                <Badge tone="accent">Has its own view</Badge>
              )}
              {writes(tool) && <Badge>May write</Badge>}
            </label>
          </li>
        ))}
        {shown.length === 0 && (
          <li className="p-3 text-muted">
            {tools.length > 0 ? 'No tool matches.' : 'There are no tools to add.'}
          </li>
        )}
      </ul>
      <div className="flex flex-wrap items-center justify-end gap-2">
        <div className="flex-1">
          <Switch label="Give each a view" checked={withViews} onChange={setWithViews} />
        </div>
        <Button variant="ghost" onClick={() => onDone()}>
          Cancel
        </Button>
        <Button variant="primary" disabled={chosen.size === 0 || Boolean(urlError)} onClick={add}>
          {`Add ${counted(chosen.size)}`}
        </Button>
      </div>
    </Dialog>
  );
}

function summaryOf({ source, description = '' }: NewTool): string {
  return source.type === 'http'
    ? `${source.method} ${source.path}${description && ` · ${description}`}`
    : description;
}

/** Such as `3 tools`. */
export function counted(count: number): string {
  return `${count} tool${count === 1 ? '' : 's'}`;
}
