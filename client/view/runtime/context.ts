import { type ComponentType as Component, createContext, useContext } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import type { Path } from '#shared/bindings/path.ts';
import type { Scope } from '#shared/bindings/resolve.ts';
import type { ComponentType, NodeOf } from '#shared/project/schema.ts';
import type { Host, TextFile } from '../host.ts';

/** What every component is given. Its outermost element carries `data-node={node.id}`. */
export interface NodeProps<T extends ComponentType> {
  node: NodeOf<T>;
  props: Resolved<T>;
}

export type Components = { [T in ComponentType]?: Component<NodeProps<T>> };

export interface Runtime {
  title: string;
  locale?: string;
  host: Host;
  components: Components;
  scope: Scope;
  setState(path: Path, value: unknown): void;
  /** Calls the view's tool again. Absent when no tool opens the view. */
  refresh?(): Promise<void>;
  /** Saves a file through the host, or else shows its text to copy. */
  download(file: TextFile): Promise<void>;
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);

/** The running view. */
export function useRuntime(): Runtime {
  const runtime = useContext(RuntimeContext);
  if (!runtime) throw new Error('A view component must be inside a ViewRoot.');
  return runtime;
}
