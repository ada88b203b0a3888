/** An element of a page as it is written, before any script has run. */
export interface Element {
  tag: string;
  attributes: Map<string, string>;
  parent?: Element;
  /** The text directly inside it. */
  text: string;
}

const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));
/** What is inside these is not markup. */
const RAW = new Set('script style textarea title noscript iframe'.split(' '));
/** These end where another of their kind starts. */
const UNNESTED = new Set('p li dt dd option tr td th'.split(' '));
/** As in browsers. It also bounds every walk up the tree. */
const MOST_DEPTH = 512;

/** A page's elements in order, without those in a template. It takes linear time on any text. */
export function readHtml(html: string): Element[] {
  const elements: Element[] = [];
  const open: Element[] = [];
  const inert = new Set<Element>();
  const opening = /<!--|<[!?]|<(\/?)([a-z][^\s/>]*)/gi;
  let at = 0;

  for (let found = opening.exec(html); found; found = opening.exec(html)) {
    const parent = open.at(-1);
    if (parent) parent.text += html.slice(at, found.index);
    const [start, closing, name] = found;
    const tag = name?.toLowerCase();

    if (!tag || closing) {
      at = after(html, start === '<!--' ? '-->' : '>', found.index + 2);
      const depth = open.findLastIndex((element) => element.tag === tag);
      if (depth >= 0) open.length = depth;
    } else {
      if (UNNESTED.has(tag) && parent?.tag === tag) open.pop();
      const element: Element = { tag, attributes: new Map(), parent: open.at(-1), text: '' };
      at = readAttributes(html, opening.lastIndex, element.attributes);
      if (element.parent && inert.has(element.parent)) inert.add(element);
      else elements.push(element);
      if (tag === 'template') inert.add(element);

      if (RAW.has(tag)) at = readRawText(html, at, element);
      else if (!VOID.has(tag) && html[at - 2] !== '/' && open.length < MOST_DEPTH) open.push(element);
    }
    opening.lastIndex = at;
  }
  return elements;
}

/** An element and those around it, nearest first. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let each: Element | undefined = element; each; each = each.parent) line.push(each);
  return line;
}

/** Whether an element is a script that runs, and not one that holds data. */
export function isCode({ tag, attributes }: Element): boolean {
  return (
    tag === 'script' && /^(module|.*(java|ecma)script|text\/babel|)$/i.test(attributes.get('type') ?? '')
  );
}

/** An element as its author would look for it, such as `<input id="city">`. */
export function tagText({ tag, attributes }: Element): string {
  const key = ['id', 'name', 'class', 'placeholder', 'type'].find((name) => attributes.get(name));
  return key ? `<${tag} ${key}="${attributes.get(key)?.slice(0, 40)}">` : `<${tag}>`;
}

function after(html: string, mark: string, from: number): number {
  const at = html.indexOf(mark, from);
  return at < 0 ? html.length : at + mark.length;
}

/** Gives the place after the tag. */
function readAttributes(html: string, from: number, into: Map<string, string>): number {
  const attribute = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/y;
  let at = from;
  attribute.lastIndex = from;
  for (let found = attribute.exec(html); found; found = attribute.exec(html)) {
    const [, name = '', double, single, bare] = found;
    const value = (double ?? single ?? bare ?? '').replace(/&quot;|&#39;/g, '"').replaceAll('&amp;', '&');
    if (!into.has(name.toLowerCase())) into.set(name.toLowerCase(), value.trim());
    at = attribute.lastIndex;
  }
  return after(html, '>', at);
}

function readRawText(html: string, from: number, element: Element): number {
  const closing = new RegExp(`</${element.tag}[\\s/>]`, 'gi');
  closing.lastIndex = from;
  const end = closing.exec(html)?.index ?? html.length;
  element.text = html.slice(from, end);
  return after(html, '>', end);
}
