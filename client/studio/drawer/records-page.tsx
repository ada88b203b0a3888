import { ChevronLeft, ChevronRight, Database, Download } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { CollectionSummary, RecordPage } from '#shared/api/projects.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { saveFile } from '#ui/save-file.ts';
import { SelectField } from '#ui/select-field.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { request } from '../backend/request.ts';
import { useFetched } from '../backend/use-fetched.ts';
import { useRequest } from '../backend/use-request.ts';
import { useProjects } from '../projects/use-projects.ts';
import { useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';
import { RecordTable } from './record-table.tsx';

const PAGE_SIZE = 50;
/** Hosts write records too, and nothing tells the page when. */
const POLL_MS = 2000;

/** What the project's collections hold, from the previews and from connected hosts. */
export function RecordsPage(): ReactNode {
  if (useStudio().access.storage === 'server') return <StoredRecords />;
  return (
    <DrawerPage>
      <EmptyState icon={Database} title="This studio keeps no records">
        It has no database. An export keeps them, and so does this studio once DATABASE_URL is set.
      </EmptyState>
    </DrawerPage>
  );
}

function StoredRecords(): ReactNode {
  const path = useProjects(({ id, isStored, version }) =>
    isStored || version ? `/projects/${id}/collections` : undefined,
  );
  const { writes } = useStore(useStudio().trials);
  const listed = useFetched<{ collections: CollectionSummary[] }>(path, { everyMs: POLL_MS, after: writes });
  const [chosen, setChosen] = useState<string>();

  const collections = listed.data?.collections ?? [];
  const { name } = collections.find((each) => each.name === chosen) ?? collections[0] ?? {};
  if (!name) {
    return (
      <DrawerPage>
        <ErrorNotice error={listed.error} />
        <EmptyState icon={Database} title="No records yet">
          What this project’s forms collect, here or in a connected host, is kept with it and listed here.
        </EmptyState>
      </DrawerPage>
    );
  }

  const options = collections.map((each) => ({ value: each.name, label: `${each.name} (${each.count})` }));
  return (
    <Collection key={name} name={name} path={`${path}/${name}`}>
      <SelectField
        hideLabel
        label="Collection"
        className="max-w-56"
        value={name}
        options={options}
        onChange={setChosen}
      />
    </Collection>
  );
}

function Collection({
  name,
  path,
  children,
}: {
  name: string;
  path: string;
  children: ReactNode;
}): ReactNode {
  const { writes, noteWrite } = useStore(useStudio().trials);
  const [{ search, offset }, setQuery] = useState({ search: '', offset: 0 });
  const query = new URLSearchParams({ search, offset: String(offset), limit: String(PAGE_SIZE) });
  const page = useFetched<RecordPage>(`${path}?${query}`, { everyMs: POLL_MS, after: writes });
  const working = useRequest();

  const { records = [], total = 0 } = page.data ?? {};
  const turnTo = (next: number) => setQuery({ search, offset: next });
  const download = async () => saveFile(`${name}.csv`, await (await request(`${path}.csv`)).blob());

  async function remove(id: string) {
    await request(`${path}/${id}`, { method: 'DELETE' });
    noteWrite();
    await page.reload();
  }

  // Deleting the last record of a page leaves nothing at its offset.
  useEffect(() => {
    if (offset > 0 && offset >= total) setQuery({ search, offset: offset - PAGE_SIZE });
  }, [search, offset, total]);

  const bar = (
    <>
      {children}
      <TextField
        hideLabel
        data-own-undo
        type="search"
        label="Search records"
        placeholder="Search"
        maxLength={200}
        className="w-40"
        value={search}
        onChange={(text) => setQuery({ search: text, offset: 0 })}
      />
      <div className="ml-auto flex items-center gap-1">
        {total > PAGE_SIZE && (
          <>
            <span className="text-muted text-xs tabular-nums">{`${offset + 1}–${offset + records.length} of ${total}`}</span>
            <IconButton
              size="small"
              icon={ChevronLeft}
              label="Newer records"
              disabled={offset === 0}
              onClick={() => turnTo(offset - PAGE_SIZE)}
            />
            <IconButton
              size="small"
              icon={ChevronRight}
              label="Older records"
              disabled={offset + PAGE_SIZE >= total}
              onClick={() => turnTo(offset + PAGE_SIZE)}
            />
          </>
        )}
        <Button variant="ghost" size="small" icon={Download} onClick={() => working.run(download)}>
          Download CSV
        </Button>
      </div>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <ErrorNotice error={working.error ?? page.error} />
      {records.length > 0 && (
        <RecordTable records={records} onDelete={(id) => working.run(() => remove(id))} />
      )}
      {page.data && total === 0 && <p className="m-auto text-muted">No record matches.</p>}
    </DrawerPage>
  );
}
