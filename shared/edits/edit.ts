import { InputError } from '../project/input-error.ts';

/**
 * A change to a project. `id` is that of a node, view, tool, resource or prompt, or `project`.
 * `parent` is a node's id, or the name of a list such as `views`.
 */
export type Edit = AddEdit | SetEdit | MoveEdit | RemoveEdit;

export interface AddEdit {
  op: 'add';
  parent: string;
  /** The end, if left out. */
  index?: number;
  value: unknown;
}

export interface SetEdit {
  op: 'set';
  id: string;
  /** Such as `props.label` or `title`. */
  path: string;
  /** Left out, the key is removed. */
  value?: unknown;
}

export interface MoveEdit {
  op: 'move';
  id: string;
  /** The present parent, if left out. */
  parent?: string;
  /** Its position once it has moved. */
  index: number;
}

export interface RemoveEdit {
  op: 'remove';
  id: string;
}

/** Rejects an edit, with the reason. */
export function refuse(message: string): never {
  throw new InputError([{ path: '', message }]);
}
