import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { DISPLAY_MODES } from '#shared/project/hosting-schema.ts';
import { resultText } from '#shared/tool-result.ts';
import {
  type Emulation,
  type FrameState,
  type Link,
  MOST_HEIGHT,
  NO_INSETS,
  PHONE_INSETS,
} from './emulation.ts';
import { globalsOf } from './globals.ts';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** A host that offers `window.openai`, and nothing of MCP Apps. */
export function emulateOpenAi(link: Link): Emulation {
  const { host, has } = link;
  const methods = methodsOf(link, setGlobals);
  let sent: JsonObject = {};

  function valuesOf(now: FrameState, before: FrameState): JsonObject {
    // It has null where a value is still to come.
    const {
      toolInput = {},
      toolOutput = null,
      toolResponseMetadata = null,
      ...rest
    } = globalsOf(now, before);
    return { toolInput, toolOutput, toolResponseMetadata, ...rest };
  }

  function setGlobals(values: JsonObject) {
    const changed = Object.entries(values).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(sent[name]),
    );
    sent = { ...sent, ...values };
    if (changed.length > 0) link.toSandbox({ kind: 'globals', globals: Object.fromEntries(changed) });
  }

  return {
    openai(now) {
      const isPhone = has('safeArea');
      sent = {
        ...valuesOf(now, link.initial),
        widgetState: has('noState') ? null : host.kept.state,
        maxHeight: MOST_HEIGHT,
        safeArea: { insets: isPhone ? PHONE_INSETS : NO_INSETS },
        userAgent: {
          device: { type: isPhone ? 'mobile' : 'desktop' },
          capabilities: { hover: !isPhone, touch: isPhone },
        },
      };
      return { globals: sent, methods: Object.keys(methods) };
    },
    update: (now, before) => setGlobals(valuesOf(now, before)),
    async answer(method, args) {
      if (!Object.hasOwn(methods, method)) throw new Error(`window.openai has no ${method}.`);
      return methods[method]?.(...args);
    },
  };
}

function methodsOf({ host, has, onHeight }: Link, setGlobals: (values: JsonObject) => void): Methods {
  const methods: Methods = { notifyIntrinsicHeight: (height) => onHeight(Number(height)) };

  if (!has('noTools')) {
    methods.callTool = async (name, args) => {
      const result = await host.callTool(toText(name), asObject(args));
      return { ...result, result: resultText(result) };
    };
  }
  if (!has('noMessages'))
    methods.sendFollowUpMessage = (message) => host.sendMessage(toText(asObject(message).prompt));
  if (!has('noLinks')) methods.openExternal = (link) => host.openLink(toText(asObject(link).href));
  if (!has('inlineOnly')) {
    methods.requestDisplayMode = async (wanted) => ({
      mode: await host.showAs(DISPLAY_MODES.find((mode) => mode === asObject(wanted).mode) ?? 'inline'),
    });
  }
  if (!has('noState')) {
    methods.setWidgetState = (state) => {
      const { privateContent: _hidden, ...seen } = asObject(state);
      host.kept.state = asObject(state);
      setGlobals({ widgetState: state });
      // The model sees all of the state, unless the view marks which part is for it.
      const told = seen.modelContent ?? (Object.keys(seen).length > 0 ? seen : undefined);
      if (told && !has('noContext'))
        return host.updateContext(typeof told === 'string' ? told : JSON.stringify(told));
    };
  }
  return methods;
}
