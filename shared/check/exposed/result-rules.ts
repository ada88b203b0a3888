import { asObject, type JsonObject, toText } from '../../json.ts';
import { MIME_TYPES, type Standard, standardOfMime } from '../../resource/standards.ts';
import { brief } from '../report.ts';
import { type Fault, fault } from '../rules.ts';
import { type Answer, isViewUri, objectsIn, viewLinks } from './exposed.ts';
import { pageFaults } from './page-rules.ts';

/** In characters: about 25,000 tokens, and where Claude diverts a result. */
const LARGE = 100_000;
const DIVERTED = 150_000;

const OTHER_CLASSIC_TYPES = /^(text\/uri-list|application\/vnd\.mcp-ui\.remote-dom)/;
const CLASSIC = { hosts: 'Classic MCP-UI hosts' };

/** What is wrong with a tool's result, and with any view inside it. */
export function resultFaults(tool: JsonObject, answer: Answer, asked?: Standard): Fault[] {
  if ('failure' in answer) return [failed(answer.failure)];
  const blocks = objectsIn(answer.value.content);
  const words = blocks.flatMap(({ type, text }) => (type === 'text' ? toText(text) : [])).join('\n');
  if (answer.value.isError) return [failed(words)];

  const { apps, openai } = viewLinks(tool);
  const embedded = embeddedViews(answer);
  const hasView = Boolean(apps || openai) || embedded.length > 0;
  const data = toText(answer.value.structuredContent);
  const faults = sizeFaults([words + attachedText(blocks), data], hasView);

  if (!words.trim() && (hasView || data)) {
    const fix = 'Add a text block that says what the result holds.';
    faults.push(fault('no-text', 'Its result has no text, so the model and the user may get nothing.', fix));
  }
  if (apps && blocks.some(({ type }) => type === 'resource_link')) {
    const message = 'Its result has a resource_link block, and the view then gets no result at all.';
    faults.push(fault('resource-link', message, 'Put the URI in structuredContent or in the text.'));
  }
  if (apps && embedded.length > 0) {
    const message = 'It names an MCP Apps view and also embeds one in its result, so both may show.';
    faults.push(fault('two-views', message, 'Keep one of the two.'));
  }
  return [...faults, ...embedded.flatMap((view) => embeddedFaults(view, Boolean(apps || openai), asked))];
}

/** The views inside a result, as classic MCP-UI sends them. */
export function embeddedViews(answer: Answer): JsonObject[] {
  const blocks = 'value' in answer ? objectsIn(answer.value.content) : [];
  return blocks.map(({ resource }) => asObject(resource)).filter(({ uri }) => isViewUri(uri));
}

function failed(reason: string): Fault {
  const message = `It failed, so its result was not checked: ${brief(reason, 300) || 'It gave no reason.'}`;
  return fault('call-failed', message, 'Try it with real arguments. If it fails then too, mend the cause.');
}

function attachedText(blocks: JsonObject[]): string {
  const resources = blocks.map(({ resource }) => asObject(resource));
  return resources.map(({ uri, text }) => (isViewUri(uri) ? '' : toText(text))).join('');
}

/** Hosts differ in whether they count the text, the data or both. Only what is too large by each stops a view. */
function sizeFaults(parts: string[], hasView: boolean): Fault[] {
  const { length } = parts.join('');
  if (length <= LARGE) return [];
  const isLost = hasView && parts.some((part) => part.length > DIVERTED);
  const message = `Its result has ${length.toLocaleString('en')} characters, so a host may put it in a file${hasView ? ', where the view cannot read it' : ''}.`;
  const fix = 'Return a page of the data, or fewer fields.';
  return [fault('result-size', message, fix, isLost ? { severity: 'error' } : {})];
}

function embeddedFaults(content: JsonObject, isAlsoNamed: boolean, asked?: Standard): Fault[] {
  const type = toText(content.mimeType);
  const isHtml = standardOfMime(type) === 'mcp-ui';
  const faults = isHtml ? pageFaults({ content, standard: 'mcp-ui' }) : [];
  if (isAlsoNamed) return faults;

  if (!isHtml && !OTHER_CLASSIC_TYPES.test(type)) {
    const message = `It embeds a view ${type ? `as ${brief(type)}` : 'with no type'}, which classic hosts reject and no other host looks for.`;
    const fix = `Embed it as ${MIME_TYPES['mcp-ui']}, or serve it as a resource and name that in _meta.ui.resourceUri.`;
    faults.push(fault('mime-type', message, fix, CLASSIC));
  } else if (asked && asked !== 'mcp-ui') {
    const message = 'Its view is only embedded in its result, where just classic hosts look.';
    faults.push(
      fault('wrong-standard', message, 'Serve it as a resource, and name that in _meta.ui.resourceUri.'),
    );
  }
  return faults;
}
