import type { JsonObject } from '../json.ts';
import type { Project, ViewKind } from '../project/schema.ts';

/** What the project routes answer. */
export interface SavedProject {
  id: string;
  /** Grows by one with each save. */
  revision: number;
  project: Project;
  updatedAt: string;
  /** The label that the last save came with, so that its sender can know it again. */
  saveId?: string;
}

export interface ImportedProject extends SavedProject {
  /** What the file held that a project cannot. */
  notes: string[];
}

export interface ProjectSummary {
  id: string;
  revision: number;
  name: string;
  views: { kind: ViewKind; title: string }[];
  tools: number;
  updatedAt: string;
  deletedAt?: string;
}

/** What a list shows of a project's document. */
export function summaryOf({ name, views, tools }: Project): Pick<ProjectSummary, 'name' | 'views' | 'tools'> {
  return { name, views: views.map(({ kind, title }) => ({ kind, title })), tools: tools.length };
}

export interface VersionSummary {
  id: string;
  name: string;
  createdAt: string;
}

export interface Version extends VersionSummary {
  project: Project;
}

export interface CollectionSummary {
  name: string;
  count: number;
}

export interface RecordPage {
  records: JsonObject[];
  total: number;
}
