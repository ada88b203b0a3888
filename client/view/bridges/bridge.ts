import type { JsonObject } from '#shared/json.ts';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import type { Host, OpeningCall } from '../host.ts';
import type { appsRequests } from './apps-requests.ts';

/** What a bridge knows of its page. What a call leaves out, or repeats, stays as it was. */
export interface BridgeListener {
  displayModes: DisplayMode[];
  appsRequests?: typeof appsRequests;
  onCall(change: OpeningCall): void;
  /** In the shape of the MCP Apps host context. */
  onContext(change: JsonObject): void;
}

/** A connection to one kind of host. */
export interface Bridge {
  host: Host;
  reportHeight(height: number): void;
}

/** What each bridge's pack exports as `connect`. */
export type Connect = (page: BridgeListener) => Bridge;
