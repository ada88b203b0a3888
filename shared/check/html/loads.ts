import { asObject, toText } from '../../json.ts';
import { cssAddresses } from './read-css.ts';
import { type Element, isCode } from './read-html.ts';
import { scriptLoads } from './script-loads.ts';

export const CSP_LISTS = ['resourceDomains', 'connectDomains', 'frameDomains', 'baseUriDomains'] as const;
export type CspList = (typeof CSP_LISTS)[number];

/** Something that a page fetches. */
export interface Load {
  address: string;
  /** The list of a policy that must allow it. */
  list: CspList;
  /** False if it depends on code or a style that may never be used. */
  isCertain: boolean;
  isScript?: boolean;
}

/** The attributes that fetch. A link that is only followed, and a namespace, do not. */
const FETCHING = new Map([
  ['script', ['src']],
  ['link', ['href']],
  ['img', ['src', 'srcset']],
  ['source', ['src', 'srcset']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['track', ['src']],
  ['image', ['href', 'xlink:href']],
  ['iframe', ['src']],
  ['base', ['href']],
]);

/** All that a page can be seen to fetch, without running it. */
export function loadsOf(elements: Element[]): Load[] {
  return elements.flatMap((element) => [
    ...attributeLoads(element),
    ...styleLoads(element.attributes.get('style') ?? ''),
    ...(element.tag === 'style' ? styleLoads(element.text) : []),
    ...(isCode(element) ? codeLoads(element.text) : []),
    ...(element.attributes.get('type') === 'importmap' ? mappedLoads(element.text) : []),
  ]);
}

function attributeLoads(element: Element): Load[] {
  const { tag, attributes } = element;
  if (tag === 'link' && !/stylesheet|preload/i.test(attributes.get('rel') ?? '')) return [];
  if (tag === 'script' && !isCode(element)) return [];
  const list = tag === 'iframe' ? 'frameDomains' : tag === 'base' ? 'baseUriDomains' : 'resourceDomains';

  return (FETCHING.get(tag) ?? []).flatMap((name) => {
    const value = attributes.get(name) ?? '';
    const addresses = name === 'srcset' ? value.split(/,\s+/).map((each) => each.split(/\s/)[0]) : [value];
    return addresses.flatMap((address) =>
      address ? { address, list, isCertain: true, isScript: tag === 'script' } : [],
    );
  });
}

/** A sheet of a library names pictures and fonts that the page may never show, but an import is always fetched. */
function styleLoads(css: string): Load[] {
  return cssAddresses(css).map(({ address, isImport }) => ({
    address,
    list: 'resourceDomains',
    isCertain: isImport,
  }));
}

function codeLoads(code: string): Load[] {
  return scriptLoads(code).map(({ address, how }) => ({
    address,
    list: how === 'connection' ? 'connectDomains' : 'resourceDomains',
    isCertain: how === 'import',
    isScript: how !== 'connection',
  }));
}

function mappedLoads(json: string): Load[] {
  try {
    return Object.values(asObject(asObject(JSON.parse(json)).imports)).map((address) => ({
      address: toText(address),
      list: 'resourceDomains',
      isCertain: false,
      isScript: true,
    }));
  } catch {
    // A browser ignores such a map too.
    return [];
  }
}
