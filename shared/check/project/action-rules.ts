import { BINDING, bindingsIn } from '../../bindings/resolve.ts';
import type { Action } from '../../catalog/actions.ts';
import { inputsOf } from '../../form/fields.ts';
import { asObject } from '../../json.ts';
import type { NodeOf, ViewNode } from '../../project/schema.ts';
import { trailTo } from '../../project/tree.ts';
import { isWebUrl } from '../../text/web-url.ts';
import { requiredOf } from '../../tools/json-schema.ts';
import { callerFaults } from '../../tools/warnings.ts';
import { brief } from '../report.ts';
import { type Fault, fault } from '../rules.ts';
import { actionsOf, type Scene } from './scopes.ts';
import { usedProps } from './used-props.ts';

const CHOOSE = 'Choose a tool.';

/** What a node calls, opens or goes to that is not there, or would refuse. */
export function actionFaults(node: ViewNode, scene: Scene): Fault[] {
  return [...ownFaults(node, scene), ...actionsOf(node).flatMap((action) => stepFaults(action, scene))];
}

function ownFaults(node: ViewNode, scene: Scene): Fault[] {
  if (node.type === 'Form') {
    if (node.props.tool) return callFaults(node.props.tool, sentBy(node), scene);
    return [fault('no-tool', 'The form sends to no tool, so it fails when it is submitted.', CHOOSE)];
  }
  if (node.type === 'Link') return linkFaults(node.props.url);
  if (node.type === 'Button' && actionsOf(node).length === 0)
    return [
      fault('idle-button', `The button "${brief(node.props.label)}" does nothing.`, 'Give it an action.'),
    ];

  const { tool, arguments: args } = usedProps(node);
  if (typeof tool === 'string') return callFaults(tool, Object.keys(asObject(args)), scene);
  return node.type === 'Resource' ? readFaults(node.props.uri, scene) : [];
}

function stepFaults(action: Action, scene: Scene): Fault[] {
  if (action.type === 'openLink') return linkFaults(action.url);
  if (action.type === 'callTool') {
    if (action.tool) return callFaults(action.tool, Object.keys(action.arguments ?? {}), scene);
    return [fault('no-tool', 'An action calls a tool, but none is chosen.', CHOOSE)];
  }
  if (action.type !== 'goTo' || trailTo(scene.view.root, action.target ?? '')) return [];
  const where = action.target ? `"${brief(action.target)}", which is not in this view` : 'no tab or step';
  return [fault('missing-target', `An action goes to ${where}.`, 'Choose a tab or a step.')];
}

/** The names of a form's arguments. Undefined if they depend on what is typed. */
function sentBy(form: NodeOf<'Form'>): string[] | undefined {
  const inputs = inputsOf(form).map(({ node }) => node.props);
  if (inputs.some(({ sendAs }) => sendAs === 'keys' || sendAs === 'whole')) return undefined;
  return [
    ...inputs.filter(({ sendAs }) => !sendAs).map(({ name }) => name),
    ...Object.keys(form.props.arguments ?? {}),
    ...(form.props.record ? ['id'] : []),
  ];
}

function callFaults(name: string, sent: string[] | undefined, { tools, view }: Scene): Fault[] {
  const tool = tools.get(name);
  if (!tool)
    return [
      fault('missing-tool', `It calls ${name}, but no tool has that name.`, 'Choose another, or add it.'),
    ];

  // A tool that elicits asks for what it lacks.
  const required = sent && !tool.elicit ? requiredOf(tool.inputSchema) : [];
  const lacking = required.filter((input) => !sent?.includes(input)).map((input) => `"${brief(input)}"`);
  const message = `It calls ${name} without ${lacking.join(', ')}, which that tool requires.`;
  return [
    ...callerFaults(tool, view),
    ...(lacking.length > 0
      ? [fault('missing-argument', message, 'Send it as an argument, or from a field.')]
      : []),
  ];
}

function readFaults(uri: string | undefined, { project }: Scene): Fault[] {
  if (!uri) return [fault('no-tool', 'It has neither a tool nor a resource to read.', 'Choose one.')];
  // A server that brings a view has its other resources passed on too.
  const mayBeElsewhere = project.tools.some(({ source }) => source.type === 'upstream' && source.ui);
  if (mayBeElsewhere || uri.startsWith('ui://') || bindingsIn(uri).length > 0) return [];
  return project.resources.some((resource) => resource.uri === uri)
    ? []
    : [
        fault(
          'missing-resource',
          `It reads ${brief(uri)}, but no resource has that URI.`,
          'Mend it, or add the resource.',
        ),
      ];
}

function linkFaults(url: string): Fault[] {
  const address = url.trim();
  // A digit will do for any bound part, be it a host, a port or a path.
  const filled = address.replace(/(?<=\/\/)\{\{[^{}]*\}\}/, 'host').replace(BINDING, '1');
  if (address.startsWith('{{') || isWebUrl(filled)) return [];
  const message = address
    ? `"${brief(address)}" is not a web address, so it never opens.`
    : 'A link has no address.';
  return [fault('bad-link', message, 'Start it with https://, and leave no spaces in it.')];
}
