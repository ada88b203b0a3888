import { toolName } from '../../catalog/prop-types.ts';
import { asObject, isObject, type JsonObject, toText } from '../../json.ts';
import type { Standard } from '../../resource/standards.ts';
import { inputFaults, lengthFaults, outputFaults } from '../../tools/warnings.ts';
import { brief } from '../report.ts';
import { asWarning, type Fault, fault } from '../rules.ts';
import { isViewUri, uiOf, viewLinks } from './exposed.ts';
import { declaresOrigins } from './policy.ts';

const MOST_STATUS_LENGTH = 64;

/** What hosts would reject in a tool's name and schemas. */
export function listingFaults({ name, inputSchema, outputSchema, _meta }: JsonObject): Fault[] {
  const output = outputSchema ?? undefined;
  return [
    ...nameFaults(name),
    ...rootFaults(inputSchema, 'inputSchema'),
    ...inputFaults(asObject(inputSchema)),
    ...(output === undefined ? [] : rootFaults(output, 'outputSchema')),
    // No model is given an output schema, so fewer hosts mind.
    ...outputFaults(asObject(output)).map((each) =>
      asWarning(
        each.rule === 'schema-dialect' ? each : { ...each, message: `In its output: ${each.message}` },
      ),
    ),
    ...['invoking', 'invoked'].flatMap((key) => statusFaults(key, asObject(_meta))),
  ];
}

/** What is wrong in how a tool names its view. With a `standard`, that kind of host must find it. */
export function linkFaults(tool: JsonObject, standard?: Standard): Fault[] {
  const { apps, openai } = viewLinks(tool);
  const faults = [apps, openai]
    .filter((uri) => uri !== undefined && !isViewUri(uri))
    .map((uri) =>
      fault(
        'view-uri',
        `It names its view as "${brief(toText(uri))}", and hosts take only a ui:// URI.`,
        'Serve the HTML as a resource under ui://, and name that.',
      ),
    );

  const stray = apps || openai ? undefined : strayLink(tool._meta);
  if (stray) {
    const message = `It names a view in ${brief(stray)}, where no host looks, so none is shown.`;
    faults.push(fault('view-uri', message, 'Move it to _meta.ui.resourceUri.', { severity: 'warning' }));
  }
  if (declaresOrigins(uiOf(tool).csp) || declaresOrigins(asObject(tool._meta)['openai/widgetCSP'])) {
    const fix = "Move it to the resource's _meta.ui.csp, in both resources/list and resources/read.";
    faults.push(fault('csp-on-tool', 'It declares a CSP on the tool, where hosts ignore it.', fix));
  }
  if (standard === 'mcp-apps' && openai && !apps) {
    const message = 'It names its view only in openai/outputTemplate, which MCP Apps hosts do not read.';
    faults.push(fault('wrong-standard', message, 'Set _meta.ui.resourceUri.', { hosts: 'MCP Apps hosts' }));
  }
  if (standard === 'mcp-ui' && (apps || openai)) {
    const message = 'It names its view in _meta, which classic hosts do not read.';
    const fix = 'Embed the view in its result, as text/html.';
    faults.push(fault('wrong-standard', message, fix, { hosts: 'Classic MCP-UI hosts' }));
  }
  return faults;
}

/** The path to a ui:// URI near the top of `_meta`. */
function strayLink(value: unknown, path = '_meta', depth = 2): string | undefined {
  if (isViewUri(value)) return path;
  if (depth === 0) return undefined;
  return Object.entries(asObject(value))
    .map(([key, each]) => strayLink(each, `${path}.${key}`, depth - 1))
    .find(Boolean);
}

function nameFaults(name: unknown): Fault[] {
  const legal = toolName.safeParse(name);
  if (legal.success) return lengthFaults(legal.data);
  const message = name ? `Hosts reject the name "${brief(toText(name))}".` : 'It has no name.';
  return [fault('tool-name', message, 'Use 1 to 64 letters, digits, "_" or "-".')];
}

function rootFaults(schema: unknown, key: string): Fault[] {
  if (asObject(schema).type === 'object') return [];
  const message = isObject(schema) ? `Its ${key} is not of type "object".` : `Its ${key} is not a schema.`;
  return [fault('schema-root', message, 'Give it {"type": "object"}, with any values as properties.')];
}

function statusFaults(key: string, meta: JsonObject): Fault[] {
  const { length } = [...toText(meta[`openai/toolInvocation/${key}`])];
  return length > MOST_STATUS_LENGTH
    ? [
        fault(
          'status-text',
          `Its "${key}" text has ${length} characters.`,
          `Keep it to ${MOST_STATUS_LENGTH}.`,
        ),
      ]
    : [];
}
