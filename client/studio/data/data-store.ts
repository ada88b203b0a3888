import { createStore, type StoreApi } from 'zustand';
import type { ImportProgress, StoredDataset } from '#shared/api/datasets.ts';
import type { ApiError } from '../backend/request.ts';

export interface Data {
  /** The dataset that the Data panel shows. The first, if none was chosen. */
  chosen?: string;
  /** The file that is being sent or read. */
  busy?: { name: string; progress?: ImportProgress; cancel(): void };
  error?: ApiError;
  /** A file that has been read, shown for review. */
  review?: Review;
}

export interface Review {
  name: string;
  stored: StoredDataset;
  /** The dataset whose rows it replaces. Without one, it is added. */
  datasetId?: string;
  /** What that dataset holds now, if it was opened from there. */
  previous?: StoredDataset;
}

/** How importing stands. None of it is part of the project. */
export function createDataStore(): StoreApi<Data> {
  return createStore<Data>(() => ({}));
}
