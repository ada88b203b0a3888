import type { JsonObject } from '#shared/json.ts';
import type { ToolResult } from '#shared/tool-result.ts';

export interface TextFile {
  name: string;
  mimeType: string;
  text: string;
}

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
}

/** The tool call that opened the view, as far as it has got. */
export interface OpeningCall {
  input?: JsonObject;
  result?: ToolResult;
  cancelled?: boolean;
}
