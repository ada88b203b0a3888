import { asObject, type JsonObject, toText } from '../../json.ts';
import { CSP_LISTS, type CspList, type Load } from '../html/loads.ts';
import { brief, grouped } from '../report.ts';
import { asWarning, type Fault, fault } from '../rules.ts';
import { uiOf } from './exposed.ts';

const OPENAI_LISTS: Partial<Record<CspList, string>> = {
  resourceDomains: 'resource_domains',
  connectDomains: 'connect_domains',
  frameDomains: 'frame_domains',
};

const ORIGIN = /^(https?|wss?):\/\/(\*\.)?([\w-]+(\.[\w-]+)*|\[[\da-f:]+\])(:(\d+|\*))?\/?$/i;
/** What a browser would make of an entry, which is more than hosts promise to take. */
const SOURCE = /^(?:([a-z]+):\/\/)?(\*|(?:\*\.)?[\w.-]+|\[[\da-f:]+\])(?::(\d+|\*))?(?:\/[^\s;,'"]*)?$/i;
const SCHEME = /^[a-z]+:$/i;

/** Whether a policy allows anything. */
export function declaresOrigins(csp: unknown): boolean {
  return Object.values(asObject(csp)).flat().length > 0;
}

/** What is wrong in how a view declares its origins. `entry` is its entry in the list, if it has one. */
export function policyFaults(content: JsonObject, entry: JsonObject | undefined): Fault[] {
  const holders = entry ? [content, entry] : [content];
  return [...holders.flatMap(formFaults), ...(entry ? mismatchFaults(content, entry) : [])];
}

/** What a page loads that its policy does not allow. Only ChatGPT reads its own key. */
export function originFaults(loads: Load[], holders: JsonObject[], isForOpenai: boolean): Fault[] {
  const declared = (list: CspList) =>
    holders.flatMap((holder) => [
      asObject(uiOf(holder).csp)[list],
      isForOpenai ? openaiPolicy(holder)[OPENAI_LISTS[list] ?? list] : [],
    ]);
  const blocked = loads.flatMap(({ address, list, isCertain }) => {
    const whole = address.startsWith('//') ? `https:${address}` : address;
    const url = /^(https?|wss?):/i.test(whole) && URL.canParse(whole) && new URL(whole);
    if (
      !url ||
      declared(list)
        .flat()
        .some((source) => allows(toText(source), url))
    )
      return [];
    return { origin: brief(url.origin), list, isCertain };
  });

  return grouped(blocked, ({ origin, list }) => `${origin} to the resource's _meta.ui.csp.${list}`).map(
    ([addition, uses]) => {
      const isCertain = uses.some((use) => use.isCertain);
      const verb = uses[0]?.list === 'connectDomains' ? 'connect to' : 'load from';
      const message = `It ${isCertain ? 'needs to' : 'may'} ${verb} ${uses[0]?.origin}, which it does not declare, so hosts block that.`;
      const found = fault('undeclared-origin', message, `Add ${addition}.`);
      return isCertain ? found : asWarning(found);
    },
  );
}

function openaiPolicy({ _meta }: JsonObject): JsonObject {
  return asObject(asObject(_meta)['openai/widgetCSP']);
}

function allows(source: string, { protocol, hostname, port }: URL): boolean {
  if (SCHEME.test(source)) return source.toLowerCase() === protocol;
  const [, scheme, host = '', ownPort = ''] = SOURCE.exec(source.toLowerCase()) ?? [];
  const usualPort = protocol.endsWith('s:') && protocol !== 'ws:' ? '443' : '80';
  return (
    (!scheme || [`${scheme}:`, `${scheme}s:`].includes(protocol)) &&
    (host.startsWith('*') ? hostname.endsWith(host.slice(1)) : hostname === host) &&
    (ownPort === '*' || (ownPort || usualPort) === (port || usualPort))
  );
}

function formFaults(holder: JsonObject): Fault[] {
  const meta = asObject(holder._meta);
  const { csp } = uiOf(holder);
  const lists = Object.entries(asObject(csp));
  const unread = [
    ...['csp', 'ui/csp'].filter((key) => meta[key]).map((key) => `_meta["${key}"]`),
    ...(csp && csp !== asObject(csp) ? ['a _meta.ui.csp that is not an object'] : []),
    ...lists
      .filter(([key]) => !CSP_LISTS.some((list) => list === key))
      .map(([key]) => `_meta.ui.csp.${brief(key)}`),
  ];
  const fix = `Put origins in _meta.ui.csp, under ${CSP_LISTS.join(', ')}.`;

  return [
    ...unread.map((place) => asWarning(fault('malformed-origin', `Hosts do not read ${place}.`, fix))),
    ...[...lists, ...Object.entries(openaiPolicy(holder))].flatMap(([key, list]) => listFaults(key, list)),
  ];
}

function listFaults(key: string, list: unknown): Fault[] {
  const fix = 'List origins such as https://cdn.example.com, each with its scheme and no path.';
  if (!Array.isArray(list))
    return list ? [fault('malformed-origin', `Its ${brief(key)} is not a list.`, fix)] : [];

  return list.map(toText).flatMap((source) => {
    if (ORIGIN.test(source)) return [];
    const found = fault('malformed-origin', `"${brief(source)}" in ${brief(key)} is not an origin.`, fix);
    return SOURCE.test(source) || SCHEME.test(source) ? asWarning(found) : found;
  });
}

function mismatchFaults(content: JsonObject, entry: JsonObject): Fault[] {
  const [read, listed] = [content, entry].map((holder) =>
    CSP_LISTS.flatMap((list) =>
      [asObject(uiOf(holder).csp)[list] ?? []].flat().map((source) => `${list} ${toText(source)}`),
    )
      .sort()
      .join(),
  );
  if (read === listed) return [];
  const message =
    read && listed
      ? 'Its CSP in resources/list differs from that in resources/read.'
      : `Its CSP is only in resources/${read ? 'read' : 'list'}.`;
  return [fault('csp-mismatch', message, 'Give the same _meta.ui.csp in both.')];
}
