import type { Finding } from '#shared/check/finding.ts';
import { STANDARD_NAMES, type Standard } from '#shared/resource/standards.ts';

const EVERY_HOST = 'Every host';

/** The key of `_meta.ui.csp` that opens each directive. */
const CSP_KEYS: Record<string, string> = {
  'connect-src': 'connectDomains',
  'frame-src': 'frameDomains',
  'base-uri': 'baseUriDomains',
};

const NEEDS_OPENAI = /\bopenai\b|reading '(toolOutput|toolResponseMetadata|widgetState|setWidgetState)'/;

export const NO_HANDSHAKE: Finding = {
  rule: 'handshake-incomplete',
  severity: 'error',
  message: 'The view has not completed the handshake, so it gets no data and stays blank or hidden.',
  hosts: 'Every MCP Apps host',
  fix: 'Send ui/initialize with appInfo, appCapabilities and protocolVersion. Once it is answered, send ui/notifications/initialized.',
};

export const NO_HEIGHT: Finding = {
  rule: 'height-unreported',
  severity: 'warning',
  message: 'The view has not reported its height, so it is cut off or leaves a gap.',
  hosts: 'Hosts that size the frame to its content',
  fix: 'Report the height of the content whenever it changes: ui/notifications/size-changed, or ui-size-change in classic MCP-UI.',
};

export const DEAD_SUBMIT: Finding = {
  rule: 'submit-blocked',
  severity: 'warning',
  message: 'A submit button was pressed, but a sandbox without allow-forms never fires the submit event.',
  hosts: 'Hosts that allow only scripts',
  fix: "Act on the button's click and on Enter, and call preventDefault().",
};

const dropped = (message: string, fix: string): Finding => ({
  rule: 'sandbox-blocked',
  severity: 'warning',
  message,
  hosts: 'Hosts that allow only scripts',
  fix,
});

/** What the sandbox drops with no error, by the name that its page reports. */
export const DROPPED: Record<string, Finding> = {
  dialog: dropped(
    'It called alert, confirm or prompt. A sandbox shows none of them, and confirm answers no.',
    'Ask in the view itself.',
  ),
  link: dropped(
    'It opened a link by itself, which a sandbox blocks or loads in place of the view.',
    'Call preventDefault(), and ask the host: ui/open-link, openExternal or a link message.',
  ),
  download: dropped(
    'It started a download by itself, which a sandbox blocks.',
    'Ask the host with ui/download-file, and offer the text to copy if it declines.',
  ),
};

/** The view's height follows its frame's. */
export function heightLoop(step: number): Finding {
  return {
    rule: 'height-loop',
    severity: 'error',
    message: `The view grows by ${step} px each time that its frame does, without end. The workbench has stopped it.`,
    hosts: 'Hosts that size the frame to its content',
    fix: 'Take 100vh and 100% heights off the root elements, and report the height of the content.',
  };
}

/** Nothing for eval, which libraries try and do without. One that needs it throws, and is reported for that. */
export function violation(directive: string, blocked: string, base: string): Finding | undefined {
  if (blocked === 'eval') return undefined;
  const origin =
    /^(https?|wss?):/.test(blocked) && URL.canParse(blocked) ? new URL(blocked).origin : undefined;
  // A relative address leads to the studio, which it would be no use to declare.
  if (origin === base) {
    return {
      rule: 'relative-address',
      severity: 'error',
      message: `It loads ${new URL(blocked).pathname} by a relative address, but a view has no server behind it.`,
      hosts: EVERY_HOST,
      fix: 'Inline what it needs, as a single-file build does, or load it from a declared origin.',
    };
  }
  return {
    rule: 'csp-violation',
    severity: 'error',
    message: `The policy's ${directive} blocked ${origin ?? blocked}.`,
    hosts: EVERY_HOST,
    fix: origin
      ? `Add ${origin} to _meta.ui.csp.${CSP_KEYS[directive] ?? 'resourceDomains'} on the resource, or inline what it loads.`
      : 'No declaration allows this. Inline it, or load it from an https origin that the resource declares.',
  };
}

/** The view threw. */
export function viewError(message: string, standard: Standard): Finding {
  const isStorage = /localStorage|sessionStorage|indexedDB|cookie/.test(message);
  if (standard !== 'openai' && NEEDS_OPENAI.test(message)) {
    return {
      ...viewError(message, 'openai'),
      hosts: 'Every host but ChatGPT',
      fix: 'It seems to use window.openai, which this host lacks. Use the App of MCP Apps, or emulate window.openai.',
    };
  }
  return {
    rule: 'view-error',
    severity: 'error',
    message: `The view threw: ${message.replace(/^Uncaught /, '')}`,
    hosts: isStorage ? 'Hosts that give a view no origin of its own' : EVERY_HOST,
    fix: isStorage
      ? 'Put storage in a try block, and keep state with the host.'
      : "Open the browser's console for the stack, and Messages for what led to it.",
  };
}

export const SENT_TEXT: Finding = {
  rule: 'message-invalid',
  severity: 'error',
  message: 'It posted JSON as a string, which hosts ignore.',
  hosts: EVERY_HOST,
  fix: 'Pass the object itself to postMessage, without JSON.stringify.',
};

/** The view said something that its host does not take. */
export function wrongMessage(name: string, fault: string, standard: Standard, isForeign: boolean): Finding {
  return {
    rule: 'message-invalid',
    severity: isForeign ? 'warning' : 'error',
    message: `${name}: ${fault}`,
    hosts: `${STANDARD_NAMES[standard]} hosts`,
    fix: isForeign
      ? 'If the view is meant for another kind of host, switch the emulation to that.'
      : 'Open it in Messages, and correct the part that is named.',
  };
}
