import type { ReadingReport } from '#shared/api/datasets.ts';
import type { RawTable } from '#shared/table/type-columns.ts';

/** What the reader of each format gives: named columns that have no types yet, and how it came by them. */
export type RawFile = RawTable & Omit<ReadingReport, 'doubts'>;

/** Hears how much of a step is done, from 0 to 1. */
export type Progress = (done: number) => void;
