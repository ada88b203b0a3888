import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { type Host, NO_TOOLS } from '../host.ts';
import type { Bridge, BridgeListener } from './bridge.ts';
import { connectToParent, METHOD_NOT_FOUND } from './json-rpc.ts';
import { stateSaver } from './state-saver.ts';

/** Speaks MCP Apps. The official `App` class is four times the size of a whole form, so this stands in. */
export function connect({ displayModes, appsRequests, onCall, onContext }: BridgeListener): Bridge {
  let offered: JsonObject | undefined;
  const saver = stateSaver(
    (state) => peer.request('ui/set-view-state', { state }),
    () => Number(getAt(offered, ['viewState', 'maxBytes'])),
  );
  const onInput = (partial: boolean) => (params: JsonObject) =>
    onCall({ input: asObject(params.arguments), partial, cancelled: false });

  // Handlers are attached before the handshake, because data may follow it at once.
  const peer = connectToParent({
    'ui/notifications/tool-input-partial': onInput(true),
    'ui/notifications/tool-input': onInput(false),
    'ui/notifications/tool-result': (result) => onCall({ result, partial: false }),
    'ui/notifications/tool-cancelled': () => onCall({ cancelled: true }),
    'ui/notifications/host-context-changed': onContext,
    'ui/resource-teardown': saver.flush,
    ping: () => {},
  });

  function accepted({ hostCapabilities, hostContext }: JsonObject) {
    offered = asObject(hostCapabilities);
    const context = asObject(hostContext);
    Object.assign(host, appsRequests?.(peer, offered), { savedState: asObject(context.viewState) });
    if (offered.viewState && !getAt(offered, ['viewState', 'readOnly'])) host.saveState = saver.save;
    if (offered.updateModelContext) {
      host.updateContext = async (text) =>
        void (await peer.request('ui/update-model-context', { content: [{ type: 'text', text }] }));
    }
    onContext(context);
    peer.notify('ui/notifications/initialized');
  }

  const host: Host = {
    // Some hosts take calls that they do not declare, so one is always tried.
    async callTool(name, args) {
      if (!offered) throw new Error('This view is not connected to a host, so it cannot call tools.');
      return peer.request('tools/call', { name, arguments: args }).catch((error) => {
        throw error.cause === METHOD_NOT_FOUND && !offered?.serverTools ? new Error(NO_TOOLS) : error;
      });
    },
    ready: peer
      .request('ui/initialize', {
        appInfo: { name: 'mcp-ui-studio-view', version: '1' },
        appCapabilities: { availableDisplayModes: displayModes },
        protocolVersion: '2026-01-26',
      })
      .then(accepted),
  };

  // The reply says which mode was granted, and a host need not say it again.
  host.setDisplayMode = async (mode) => {
    const granted = await peer.request('ui/request-display-mode', { mode });
    onContext({ displayMode: granted.mode });
    return granted.mode;
  };

  return { host, reportHeight: (height) => peer.notify('ui/notifications/size-changed', { height }) };
}
