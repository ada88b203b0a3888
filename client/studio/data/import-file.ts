import type { ImportProgress, StoredDataset, TableOptions } from '#shared/api/datasets.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { addDatasetEdits } from '#shared/starters/add-dataset.ts';
import { replaceRowsEdits } from '#shared/starters/change-dataset.ts';
import { titleOfFile } from '#shared/text/names.ts';
import { toast } from '#ui/toast.ts';
import { ApiError, requestJson, toApiError } from '../backend/request.ts';
import { requestWithProgress } from '../backend/request-lines.ts';
import type { Studio } from '../state/studio.ts';
import type { Review } from './data-store.ts';

/** Reads a file into a new dataset with a dashboard, or into one that is there. It asks only if it must. */
export async function importFile(studio: Studio, file: File, datasetId?: string): Promise<void> {
  const { data, canvas } = studio;
  canvas.getState().openPanel('Data');
  if (file.size > LIMITS.fileBytes) return data.setState({ error: tooLarge(file) });

  const query = new URLSearchParams({ name: file.name.slice(-LIMITS.titleLength) });
  const read = await send(studio, file.name, `/datasets?${query}`, file);
  const stored = read && (await readAsBefore(studio, file.name, read, datasetId));
  if (!stored) return;

  const review = { name: titleOfFile(file.name), stored, datasetId };
  const isOpen = stored.file?.report.doubts.some(({ assumed }) => !assumed);
  if (isOpen || lostColumns(studio, review).length > 0) data.setState({ review });
  else accept(studio, review);
}

/** The columns that a dataset would no longer have, if its rows were replaced with another file's. */
export function lostColumns(studio: Studio, { stored, datasetId, previous }: Review): string[] {
  const names = previous ? [] : (datasetOf(studio, datasetId)?.columns.map(({ name }) => name) ?? []);
  return names.filter((name) => !stored.columns.some((column) => column.name === name));
}

function datasetOf({ editor }: Studio, datasetId?: string): Dataset | undefined {
  return editor.getState().history.present.datasets.find(({ id }) => id === datasetId);
}

/** A newer file is read with the sheet and the types that were chosen for the old one, where it has them. */
async function readAsBefore(
  studio: Studio,
  name: string,
  read: StoredDataset,
  datasetId?: string,
): Promise<StoredDataset | undefined> {
  const key = datasetOf(studio, datasetId)?.stored?.key;
  // Rows that are gone from the store must still be replaceable.
  const old = key ? await requestJson<StoredDataset>(`/datasets/${key}`).catch(() => undefined) : undefined;
  const { sheet, columns = [] } = old?.file?.options ?? {};
  const again = (options: TableOptions) => send(studio, name, `/datasets/${read.key}/reread`, options);

  const hasSheet = sheet !== undefined && read.file?.report.sheets?.includes(sheet);
  const stored = hasSheet ? await again({ sheet }) : read;
  const kept = columns.filter((chosen) => stored?.columns.some((column) => column.name === chosen.name));
  return kept.length > 0 ? again({ ...stored?.file?.options, columns: kept }) : stored;
}

/** Reads the file under review again, in another way. */
export async function reread(studio: Studio, review: Review, options: TableOptions): Promise<void> {
  const stored = await send(studio, review.name, `/datasets/${review.stored.key}/reread`, options);
  if (stored && studio.data.getState().review) studio.data.setState({ review: { ...review, stored } });
}

/** Puts what was read into the project, as one step that can be undone. */
export function accept({ editor, data }: Studio, { name, stored, datasetId, previous }: Review): void {
  const { history, editProject, focus } = editor.getState();
  const { key, length, columns, dashboard } = stored;
  const rows = { columns, stored: { key, length } };
  const project = history.present;

  const isKnown = datasetId !== undefined && project.datasets.some(({ id }) => id === datasetId);
  const change = isKnown
    ? {
        datasetId,
        ...replaceRowsEdits(project, datasetId, rows, { before: previous?.dashboard, after: dashboard }),
      }
    : addDatasetEdits(project, { name, ...rows }, dashboard);
  const isUnnamed = project.views.length === 0 && project.name === 'Untitled project';
  const naming = isUnnamed ? [{ op: 'set', id: 'project', path: 'name', value: name } as const] : [];

  const refusal = editProject([...change.edits, ...naming]);
  if (refusal) {
    data.setState({ error: new ApiError(refusal, 400) });
    return;
  }

  data.setState({ review: undefined, error: undefined, chosen: change.datasetId });
  if (change.viewId) focus({ tab: 'dashboard', viewId: change.viewId, prompted: undefined });
  toast.success(`Read ${length.toLocaleString()} rows of ${name}`);
}

async function send(
  { data, projects }: Studio,
  name: string,
  path: string,
  body: unknown,
): Promise<StoredDataset | undefined> {
  data.getState().busy?.cancel();
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = () => controller.abort();
  // A file belongs to the project that was open when it was dropped.
  const stopWatching = projects.subscribe((now, before) => now.id !== before.id && cancel());

  data.setState({ busy: { name, cancel }, error: undefined });
  try {
    const onProgress = (progress: ImportProgress) => data.setState({ busy: { name, cancel, progress } });
    return await requestWithProgress<ImportProgress, StoredDataset>(path, { body, signal }, onProgress);
  } catch (error) {
    if (!signal.aborted) data.setState({ error: named(name, toApiError(error)) });
    return undefined;
  } finally {
    stopWatching();
    if (data.getState().busy?.cancel === cancel) data.setState({ busy: undefined });
  }
}

function named(name: string, error: ApiError): ApiError {
  return error.status === 400 ? new ApiError(`${name}: ${error.message}`, 400) : error;
}

function tooLarge({ name, size }: File): ApiError {
  const megabytes = (bytes: number) => `${Math.ceil(bytes / 2 ** 20)} MB`;
  const message = `${name} is ${megabytes(size)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`;
  return new ApiError(message, 413, 'Split it, or leave out the columns that you do not need.');
}
