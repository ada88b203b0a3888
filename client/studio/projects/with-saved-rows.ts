import type { SavedProject } from '#shared/api/projects.ts';
import type { Dataset, Project } from '#shared/project/schema.ts';
import { requestJson } from '../backend/request.ts';

/**
 * Unsaved edits as a file has them. They name rows by key, so the rows come from the saved project.
 * Gives undefined if they name some that it lacks.
 */
export async function withSavedRows(
  edited: Project,
  { id, project }: SavedProject,
): Promise<Project | undefined> {
  const keyed = await requestJson<SavedProject>(`/projects/${id}`);
  const rowsOf = (key: string) => {
    const holder = keyed.project.datasets.find(({ stored }) => stored?.key === key);
    return project.datasets.find((dataset) => dataset.id === holder?.id)?.rows;
  };

  const datasets: Dataset[] = [];
  for (const { stored, ...dataset } of edited.datasets) {
    const rows = stored && rowsOf(stored.key);
    if (stored && !rows) return undefined;
    datasets.push(rows ? { ...dataset, rows } : dataset);
  }
  return { ...edited, datasets };
}
