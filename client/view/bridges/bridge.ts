import type { JsonObject } from '#shared/json.ts';
import type { Host, OpeningCall } from '../host.ts';

/** How a bridge tells the page what the host has said. Each call carries only what changed. */
export interface BridgeListener {
  onCall(change: OpeningCall): void;
  /** In the shape of the MCP Apps host context. */
  onContext(change: JsonObject): void;
}

/** A connection to one kind of host. */
export interface Bridge {
  host: Host;
  reportHeight(height: number): void;
}
