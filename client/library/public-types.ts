// This file ships as the entry's declarations, so it imports nothing of the project.
import type { CSSProperties, ReactElement } from 'react';

/** Draws a view. A wrong envelope shows as an error in its place. Import `mcp-ui-studio/styles.css` once. */
export declare function StudioView(props: StudioViewProps): ReactElement;

/** A view as JSON. The types are wide, so that an imported file fits; it is checked when it is drawn. */
export interface Envelope {
  schemaVersion: number;
  kind: string;
  id: string;
  config: object;
}

/** The parts of an MCP `CallToolResult` that a view reads. */
export interface ToolResult {
  content?: { type: string; text?: string }[];
  structuredContent?: unknown;
  isError?: boolean;
  _meta?: Record<string, unknown>;
}

export interface StudioViewProps {
  /** An envelope, or the whole reply of a generate route. */
  envelope: Envelope | { structured: Envelope };
  /** The arguments of the call that opened the view. They prefill a form, or replace a widget's data. */
  input?: Record<string, unknown>;
  /** That call's result. */
  result?: ToolResult;
  /** Dims the widgets while that call is running. */
  pending?: boolean;
  /** The tool that Refresh and filters call. */
  tool?: string;
  /** Tools that change what the view shows, so that it refreshes after calling one. */
  refreshAfter?: string[];
  /** For each dataset that a table shows, by its id, the tool that it pages through. */
  queryTools?: Record<string, string>;
  /** Such as `de-DE`. Set it and `timeZone` when rendering on a server, so that the browser agrees. */
  locale?: string;
  timeZone?: string;
  /** Light by default. `system` follows the user's setting. */
  colorScheme?: 'light' | 'dark' | 'system';
  className?: string;
  /** Takes the style variables of MCP Apps too, such as `--color-text-info`. */
  style?: CSSProperties & { [variable: `--${string}`]: string | undefined };
  /** Runs a tool. What it throws shows in the view, and a form keeps what was typed. */
  onCallTool?(name: string, args: Record<string, unknown>): Answer<ToolResult> | Answer<void>;
  /** Gives the text of a resource. */
  onReadResource?(uri: string): Answer<string>;
  /** Says something in a chat, as the user. Without it, the view offers the text to copy. */
  onSendMessage?(text: string): unknown;
  /** Is told what the user has done, in words for a model. */
  onUpdateContext?(text: string): unknown;
  onIntent?(name: string, args: Record<string, unknown>): unknown;
  /** By default a link opens in a new tab. */
  onOpenLink?(url: string): unknown;
  /** By default the browser saves the file. */
  onDownload?(file: { name: string; mimeType: string; text: string }): unknown;
}

export type Answer<T> = T | Promise<T>;
