import { type JsonObject, toText } from '../../json.ts';
import { hostingSchema } from '../../project/hosting-schema.ts';
import { MIME_TYPES, type Standard, standardOfMime } from '../../resource/standards.ts';
import { brief } from '../report.ts';
import { type Fault, fault } from '../rules.ts';
import { type Answer, type Exposed, objectsIn, textOf, uiOf, viewLinks } from './exposed.ts';
import { pageFaults } from './page-rules.ts';
import { policyFaults } from './policy.ts';

/** What is wrong with a view that is served as a resource. `asked` is the kind of host to judge it for. */
export function viewFaults(uri: string, read: Answer, exposed: Exposed, asked?: Standard): Fault[] {
  const fix = 'Serve the HTML under exactly this URI.';
  if ('failure' in read)
    return [fault('missing-resource', `It cannot be read: ${brief(read.failure, 300)}`, fix)];
  const contents = objectsIn(read.value.contents);
  const content = contents.find((each) => each.uri === uri) ?? contents[0];
  if (!content || !textOf(content).trim()) return [fault('missing-resource', 'It holds no HTML.', fix)];

  const entry = exposed.resources.find((each) => each.uri === uri);
  const fitting = fittingStandards(uri, exposed.tools, asked);
  const own = standardOfMime(toText(content.mimeType));
  const standard = fitting.find((each) => each === own) ?? fitting[0];
  const isForOpenai = standard === 'openai' || asked === 'openai';

  return [
    ...mimeFaults(content, entry, fitting),
    ...policyFaults(content, entry),
    ...(isForOpenai ? [] : domainFaults(uiOf(content).domain ?? uiOf(entry ?? {}).domain)),
    ...pageFaults({ content, entry, standard, isForOpenai }),
  ];
}

/** The standards whose type will do, the likeliest first. ChatGPT takes either. */
function fittingStandards(uri: string, tools: JsonObject[], asked?: Standard): [Standard, ...Standard[]] {
  const links = tools.map(viewLinks);
  const byApps = links.some(({ apps }) => apps === uri);
  const byOpenai = links.some(({ openai }) => openai === uri);
  if (byApps) return asked === 'openai' || (byOpenai && !asked) ? ['mcp-apps', 'openai'] : ['mcp-apps'];
  return byOpenai ? ['openai', 'mcp-apps'] : ['mcp-apps', 'openai', 'mcp-ui'];
}

function mimeFaults(content: JsonObject, entry: JsonObject | undefined, fitting: Standard[]): Fault[] {
  const fits = ({ mimeType }: JsonObject) =>
    fitting.some((each) => each === standardOfMime(toText(mimeType)));
  const fix = `Serve it as ${MIME_TYPES[fitting[0] ?? 'mcp-apps']}.`;
  const typeOf = ({ mimeType }: JsonObject) => (mimeType ? `as ${brief(toText(mimeType))}` : 'with no type');

  if (!fits(content))
    return [fault('mime-type', `It is read ${typeOf(content)}, so hosts show no view.`, fix)];
  if (!entry?.mimeType || fits(entry)) return [];
  const message = `It is listed ${typeOf(entry)}, though it is read ${typeOf(content)}.`;
  return [fault('mime-type', message, fix, { severity: 'warning' })];
}

function domainFaults(domain: unknown): Fault[] {
  if (!domain || hostingSchema.shape.claudeDomain.safeParse(domain).success) return [];
  return [
    fault(
      'ui-domain',
      `Its ui.domain is "${brief(toText(domain))}". Claude takes only its own hashed form, and shows nothing.`,
      'Remove ui.domain, and give ChatGPT the origin in openai/widgetDomain.',
    ),
  ];
}
