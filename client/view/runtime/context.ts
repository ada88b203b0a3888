import { type ComponentType as Component, createContext, useContext } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import type { Path } from '#shared/bindings/path.ts';
import type { Scope } from '#shared/bindings/resolve.ts';
import type { Action } from '#shared/catalog/actions.ts';
import type { drawRows } from '#shared/chart/draw-rows.ts';
import type { JsonObject } from '#shared/json.ts';
import type { ComponentType, NodeOf, ViewDocument, ViewNode } from '#shared/project/schema.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { ChartExportProps } from '../charts/chart-export.tsx';
import type { Layouts } from '../charts/kinds.ts';
import type { Display, Host, OpeningCall } from '../host.ts';
import type { Tone } from '../parts/notice.tsx';
import type { themeStyle } from '../parts/theme-style.ts';
import type { ToasterProps } from '../parts/toaster.tsx';
import type { Task } from './use-task.ts';

/** What every component is given. Its outermost element carries `data-node={node.id}`. */
export interface NodeProps<T extends ComponentType> {
  node: NodeOf<T>;
  props: Resolved<T>;
}

export type Drawers = { [T in ComponentType]?: Component<NodeProps<T>> };

export type Components = Drawers &
  Layouts & {
    /** The add-ons: see shared/resource/add-ons.ts. */
    RichField?: Component<NodeProps<'Field'>>;
    ExactForm?: Component<NodeProps<'Form'>>;
    ChartExport?: Component<ChartExportProps>;
    drawRows?: typeof drawRows;
    DisplayButtons?: Component;
    RefreshButton?: Component<{ task: Task }>;
    Toaster?: Component<ToasterProps>;
    SampleNote?: Component<{ page: ViewNode }>;
    themeStyle?: typeof themeStyle;
    runActions?(actions: Action[], runtime: Runtime): Promise<string | undefined>;
  };

export interface Runtime {
  locale?: string;
  timeZone?: string;
  display?: Display;
  host: Host;
  components: Components;
  scope: Scope;
  /** The call that opened the view, with the newest result in place of its own. */
  call: OpeningCall;
  queryTools?: ViewDocument['queryTools'];
  /** On the studio's canvas, where hidden and empty components show so that they can be selected. */
  editing?: boolean;
  /** The child that each component with pages is showing, by their ids. */
  current: Record<string, string>;
  /** Goes up with each refresh, so that whatever has read a tool reads it again. */
  refreshes: number;
  setState(path: Path, value: unknown): void;
  /** Replaces the view's data. */
  setResult(result: ToolResult): void;
  /** Switches to the tab or step that holds a node. */
  goTo(id: string): void;
  /** Throws the tool's message if it fails. Refreshes afterwards, if it changed what the view shows. */
  callTool(name: string, args: JsonObject): Promise<ToolResult>;
  /**
   * Calls the view's tool again, and those that its components read. Changes to its arguments last.
   * Gives the result, unless a later refresh has overtaken it.
   */
  refresh(changes?: JsonObject): Promise<ToolResult | undefined>;
  toast(text: string, tone?: Tone): void;
  /** Calls a tool for the user, and gives even a result that is an error. */
  askTool: Host['callTool'];
  /** Shows text to copy by hand. */
  offer(label: string, text: string): void;
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);

/** Apart from the runtime, so that retitling a view does not redraw each of its fields. */
export const TitleContext = createContext('');

/** The running view. */
export function useRuntime(): Runtime {
  const runtime = useContext(RuntimeContext);
  if (!runtime) throw new Error('A view component must be inside a ViewRoot.');
  return runtime;
}
