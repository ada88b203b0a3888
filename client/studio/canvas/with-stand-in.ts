import { asObject, type JsonObject } from '#shared/json.ts';
import { resultData } from '#shared/tool-result.ts';
import type { OpeningCall } from '#view/host.ts';

/** The call with a made-up record in it if it lists none, so that there is something to bind and look at. */
export function withStandIn(call: OpeningCall, record: JsonObject | undefined): OpeningCall {
  const data = asObject(call.result && resultData(call.result));
  if (!record || data.total !== 0) return call;
  return { ...call, result: { structuredContent: { ...data, records: [record], total: 1 } } };
}
