import { percentEncode } from '../../text/percent-encode.ts';
import { variable, variableName } from '../variables.ts';
import type { NewServer } from './typed-server.ts';

const SECRET_NAME =
  /key|token|secret|pass(?!ive|through)|pwd|auth(?!or$)|credential|cookie|session|signature|bearer|(^|[_-])(pat|sig|dsn|pin|code)$/i;
/** Names such as KEY_FILE and AUTH_MODE say where a secret is or how it is used. */
const SETTING_NAME = /[_-](file|path|dir|mode|type|method|timeout|enabled|tokens)$/i;
/** A long run with both letters and digits. */
const RANDOM = /(?=[\w+=-]*\d)(?=[\w+=-]*[a-z])(?=[\w+=-]*?[a-z\d]{12})[\w+=-]{20,}/i;
const PLACEHOLDER = /^(<.*>|your[_ -].*|.*[_ -]here|x{3,}|\.{3})$/i;
const PATH = /^(\.{0,2}\/|~|[a-z]:[\\/])[^+=]*$/i;
const ADDRESS = /^[a-z][a-z\d+.:-]*:\/\//i;

/** Takes a secret, and gives the variable that stands for it. */
type Keep = (name: string, value: string) => string;

/** A server with variables in place of its secrets. `taken` has those of the servers before it, and gains these. */
export function withoutSecrets(
  server: NewServer,
  taken: Map<string, string>,
): { connection: NewServer; secrets: Record<string, string> } {
  const secrets: Record<string, string> = {};
  const keep: Keep = (wanted, value) => {
    if (!value || /\$\{\w+\}/.test(value)) return value;
    let name = wanted;
    for (let count = 2; (taken.get(name) ?? value) !== value; count++) name = `${wanted}_${count}`;
    taken.set(name, value);
    if (!PLACEHOLDER.test(value)) secrets[name] = value;
    return variable(name);
  };
  const keepOwn: Keep = (name, value) => keep(variableName(server.name, name), value);

  if (server.type === 'url') return { connection: safeAddress(server, keepOwn), secrets };
  const env = server.env && mapValues(server.env, (name, value) => safeSetting(name, value, keep));
  const args = server.args?.map((arg, at, all) => safeArgument(arg, all[at - 1] ?? '', keepOwn));
  return { connection: { ...server, ...(env && { env }), ...(args && { args }) }, secrets };
}

function safeAddress(server: Extract<NewServer, { type: 'url' }>, keep: Keep): NewServer {
  // A user and a password are not sent as part of an address.
  const [, scheme = '', login, rest] = /^(https?:\/\/)([^/?#]*)@(.*)$/is.exec(server.url) ?? [];
  const pair = login?.includes(':') ? login : `${login}:`;
  const written = login ? { Authorization: `Basic ${base64(pair)}`, ...server.headers } : server.headers;
  const headers = written && mapValues(written, (name, value) => safeHeader(name, value, keep));
  return { ...server, url: safeUrl(login ? scheme + rest : server.url, keep), ...(headers && { headers }) };
}

function safeHeader(name: string, value: string, keep: Keep): string {
  const [, scheme, token] = /^(Bearer|Basic|Token) +(.+)$/i.exec(value) ?? [];
  if (token) return `${scheme} ${keep('token', token)}`;
  return isSecret(name, value) ? keep(name.replace(/^x-/i, ''), value) : value;
}

function safeUrl(url: string, keep: Keep): string {
  return url
    .replace(/(?<=^[^/]*\/\/[^/:@]*:)[^/]+(?=@)/, (password) => keep('password', password))
    .replace(
      /(?<=[?&;])([^=&;#]+)=([^&;#]*)/g,
      (_, name: string, value: string) => `${name}=${isSecret(name, value) ? keep(name, value) : value}`,
    )
    .replace(/(?<=^[^?#]*[^/]\/)[^/?#]+/g, (part) => (RANDOM.test(part) ? keep('path key', part) : part));
}

function safeSetting(name: string, value: string, keep: Keep): string {
  const isAddressWithSecret = ADDRESS.test(value) && safeUrl(value, () => '') !== value;
  const holdsSecret = /(password|pwd|token|secret|key|authorization)"?\s*[=:]/i.test(value);
  const isLegal = /^[A-Za-z_]\w*$/.test(name);
  return isAddressWithSecret || holdsSecret || isSecret(name, value)
    ? keep(isLegal ? name : variableName(name), value)
    : value;
}

function safeArgument(arg: string, before: string, keep: Keep): string {
  if (ADDRESS.test(arg)) return safeUrl(arg, keep);

  const [, header, sent] = (/^(-H|--header)$/.test(before) && /^([\w-]+): *(.+)$/.exec(arg)) || [];
  if (header && sent) return arg.slice(0, -sent.length) + safeHeader(header, sent, keep);

  const [, name, value = ''] = /^([\w-]+)=(.*)$/s.exec(arg) ?? [];
  if (name) return `${name}=${safeSetting(name, value, keep)}`;

  const followsFlag = /^--(?!no-)[\w-]+$/.test(before) && !arg.startsWith('-');
  return followsFlag ? safeSetting(before, arg, keep) : arg;
}

function isSecret(name: string, value: string): boolean {
  if (/^(true|false|[01])$/i.test(value)) return false;
  if (SECRET_NAME.test(name) && !SETTING_NAME.test(name)) return true;
  return RANDOM.test(value) && !PATH.test(value) && !ADDRESS.test(value);
}

function mapValues(values: Record<string, string>, map: Keep): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(name, value)]));
}

/** Of the bytes that a part of an address stands for. */
function base64(encoded: string): string {
  const escaped = percentEncode(encoded).replace(/%25(?=[\da-f]{2})/gi, '%');
  return btoa(escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))));
}
