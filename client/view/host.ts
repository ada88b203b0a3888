import type { JsonObject } from '#shared/json.ts';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import type { ToolResult } from '#shared/tool-result.ts';

export interface TextFile {
  name: string;
  mimeType: string;
  text: string;
}

/** Why a call fails in a host that takes none. */
export const NO_TOOLS = 'This host does not let views call tools.';

/** All that a view can ask of the outside. An optional method is absent when the host lacks it. */
export interface Host {
  /** Settles once the host has accepted the view, and the other methods are known. */
  ready: Promise<void>;
  callTool(name: string, args: JsonObject): Promise<ToolResult>;
  /** The text of one of the server's resources. */
  readResource?(uri: string): Promise<string>;
  /** Says something in the chat as the user, which starts a turn. */
  sendMessage?(text: string): Promise<void>;
  openLink?(url: string): Promise<void>;
  /** Rejects if the host declines. */
  download?(file: TextFile): Promise<void>;
  /** Tells the model what the user did, without starting a turn. */
  updateContext?(text: string): Promise<void>;
  /** Names what the user wants, and leaves it to the host to act on. */
  sendIntent?(name: string, args: JsonObject): Promise<void>;
  /** Gives the mode that the host granted, if it says. */
  setDisplayMode?(mode: DisplayMode): Promise<unknown>;
  /** What an earlier mount of this view gave to `saveState`. */
  savedState?: JsonObject;
  saveState?(state: JsonObject): void;
}

/** How a view is shown now, and the ways that both it and its host allow. */
export interface Display {
  mode: string;
  modes: DisplayMode[];
}

/** The tool call that opened the view, as far as it has got. */
export interface OpeningCall {
  input?: JsonObject;
  /** The model is still writing `input`. */
  partial?: boolean;
  result?: ToolResult;
  cancelled?: boolean;
}
