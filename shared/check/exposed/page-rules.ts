import { asObject, type JsonObject } from '../../json.ts';
import { RENDER_DATA_KEY, type Standard } from '../../resource/standards.ts';
import { formatBytes } from '../../text/format-bytes.ts';
import { contrastFaults } from '../html/contrast.ts';
import { handshakeFaults } from '../html/handshake.ts';
import { labelFaults } from '../html/labels.ts';
import { type Load, loadsOf } from '../html/loads.ts';
import { readHtml } from '../html/read-html.ts';
import { brief } from '../report.ts';
import { asWarning, type Fault, fault } from '../rules.ts';
import { textOf } from './exposed.ts';
import { originFaults } from './policy.ts';

const MOST_HTML_BYTES = 2 ** 20;

/** A view's content, and how it is shown. */
export interface Page {
  content: JsonObject;
  /** Its entry in the list, if it has one. */
  entry?: JsonObject;
  standard: Standard;
  /** Whether it is for ChatGPT alone, whatever its standard. */
  isForOpenai?: boolean;
}

/** What a view's HTML shows to be wrong, without being run. */
export function pageFaults({ content, entry = {}, standard, isForOpenai = false }: Page): Fault[] {
  const html = textOf(content);
  const elements = readHtml(html);
  const loads = loadsOf(elements);
  // A classic host sets no policy, and a classic view need not talk unless it is sent data.
  const isClassic = standard === 'mcp-ui';
  const talks = !isClassic || RENDER_DATA_KEY in asObject(content._meta);

  return [
    ...sizeFaults(html),
    ...(talks ? handshakeFaults(elements, loads, standard) : []),
    ...relativeFaults(loads),
    ...(isClassic ? [] : [...originFaults(loads, [content, entry], isForOpenai), ...fontFaults(loads)]),
    ...labelFaults(elements),
    ...contrastFaults(elements),
  ];
}

function sizeFaults(html: string): Fault[] {
  const { length } = new TextEncoder().encode(html);
  if (length <= MOST_HTML_BYTES) return [];
  const fix = 'Move data into tool results, and large pictures or libraries to a declared origin.';
  return [fault('html-size', `Its HTML is ${formatBytes(length)}, which is over 1 MiB.`, fix)];
}

function relativeFaults(loads: Load[]): Fault[] {
  if (loads.some(({ list, address }) => list === 'baseUriDomains' && address.includes('//'))) return [];
  // An address with braces in it is a template, which a script fills in.
  const relative = loads.filter(
    ({ address, list }) =>
      list !== 'baseUriDomains' && !/^([a-z][a-z\d+.-]*:|\/\/|#|%23)|[{}]/i.test(address),
  );
  const first = relative.find(({ isCertain }) => isCertain) ?? relative[0];
  if (!first) return [];

  const more = relative.length > 1 ? ` and ${relative.length - 1} more` : '';
  const found = fault(
    'relative-address',
    `It loads "${brief(first.address)}"${more} by a relative address, but a view has no server behind it.`,
    'Inline what it needs, as a single-file build does, or load it from a declared origin.',
  );
  return [first.isCertain ? found : asWarning(found)];
}

function fontFaults(loads: Load[]): Fault[] {
  return loads.some(({ address }) => /^data:(application\/(x-)?)?font/i.test(address))
    ? [fault('data-font', 'It holds a font as a data: URL, which is blocked.', "Use the system's fonts.")]
    : [];
}
