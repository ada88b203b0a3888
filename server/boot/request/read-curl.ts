import { percentEncode } from '#shared/text/percent-encode.ts';
import { refusal } from '../../import/refusal.ts';
import { hasVariable } from './shell-words.ts';

/** What a command asks for. Its texts may hold marked variables. */
export interface Curl {
  url: string;
  method?: string;
  headers: [name: string, value: string][];
  user?: string;
  data: string[];
  /** The fields of a multipart body. */
  form: string[];
  /** Whether the data goes in the query. */
  isGet?: boolean;
  notes: string[];
}

const SHORT: Record<string, string> = {
  X: 'request',
  H: 'header',
  d: 'data',
  F: 'form',
  u: 'user',
  b: 'cookie',
  A: 'user-agent',
  e: 'referer',
  G: 'get',
  I: 'head',
  T: 'upload-file',
  K: 'config',
  k: 'insecure',
  x: 'proxy',
  E: 'cert',
  n: 'netrc',
};
const SHORT_WITH_VALUE = 'XHdFubAeTKxEomwcDrCUyYz';
const LONG_WITH_VALUE =
  /^(request|header|data(-\w+)?|json|form(-string)?|user(-agent)?|cookie(-jar)?|referer|url(-query)?|oauth2-bearer|upload-file|config|proxy(-user|-header)?|noproxy|cert(-type)?|key(-type)?|pass|cacert|capath|output(-dir)?|max-(time|redirs|filesize)|connect-(timeout|to)|retry(-delay|-max-time)?|write-out|dump-header|range|resolve|limit-rate|interface|unix-socket|aws-sigv4|trace(-ascii)?|stderr|proto|ciphers|netrc-file)$/;
/** These change what a server sees or allows, unlike those that only shape curl's own output. */
const NOT_APPLIED =
  /^(insecure|proxy|cert|cacert|netrc|resolve|connect-to|unix-socket|aws-sigv4|digest|ntlm|negotiate)$/;

/** The request in the words after `curl`. Throws for an option that would read a file. */
export function readCurl(words: string[]): Curl {
  const curl: Curl = { url: '', headers: [], data: [], form: [], notes: [] };
  for (const [option, value] of optionsOf([...words])) apply(curl, option, value);
  if (!curl.url) throw refusal('The command has no address.');
  return curl;
}

function* optionsOf(words: string[]): Generator<[option: string, value: string]> {
  const next = (option: string) => {
    const value = words.shift();
    if (value === undefined) throw refusal(`The command ends before the value of ${option}.`);
    return value;
  };

  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word.startsWith('--')) {
      const [, name = '', joined] = /^--([^=]*)(?:=(.*))?/s.exec(word) ?? [];
      yield [name, LONG_WITH_VALUE.test(name) ? (joined ?? next(word)) : ''];
    } else if (word.startsWith('-')) {
      const letters = [...word.slice(1)];
      for (let letter = letters.shift(); letter; letter = letters.shift())
        yield [
          SHORT[letter] ?? '',
          SHORT_WITH_VALUE.includes(letter) ? letters.splice(0).join('') || next(word) : '',
        ];
    } else if (word.trim()) yield ['url', word.trim()];
  }
}

function apply(curl: Curl, option: string, value: string): void {
  if (readsFile(option, value))
    throw refusal(
      `--${option} names a file here, and no file is read. Paste its content into the command instead.`,
    );

  if (option === 'url') setUrl(curl, value);
  else if (option === 'request') curl.method = value.toUpperCase();
  else if (option === 'head') curl.method = 'HEAD';
  else if (option === 'get') curl.isGet = true;
  else if (option === 'user') curl.user = value;
  else if (option === 'header') curl.headers.push(splitAt(value, ':'));
  else if (option === 'oauth2-bearer') curl.headers.push(['Authorization', `Bearer ${value}`]);
  else if (/^(cookie|user-agent|referer)$/.test(option)) curl.headers.push([option, value]);
  else if (option.startsWith('form')) curl.form.push(value);
  else if (option === 'data-urlencode') curl.data.push(encodedField(value));
  else if (option.startsWith('data')) curl.data.push(value);
  else if (option === 'json') {
    curl.data.push(value);
    curl.headers.unshift(['Content-Type', 'application/json']);
  } else if (NOT_APPLIED.test(option) || option === 'url-query')
    curl.notes.push(`--${option} is not applied.`);
}

/** The parts before and after the first separator. */
export function splitAt(text: string, separator: string): [string, string] {
  const [first = '', ...rest] = text.split(separator);
  return [first, rest.join(separator)];
}

function setUrl(curl: Curl, url: string): void {
  const isAddress = (word: string) => /^https?:\/\//i.test(word);
  if (!curl.url || (isAddress(url) && !isAddress(curl.url))) curl.url = url;
  else if (isAddress(url)) curl.notes.push('Only the first address is used.');
}

function readsFile(option: string, value: string): boolean {
  if (option === 'upload-file' || option === 'config') return true;
  if (option === 'cookie') return value !== '' && !value.includes('=') && !hasVariable(value);
  if (option === 'form') return /^[^=]*=[@<](?![\w-]+>$)/.test(value);
  if (option === 'data-urlencode') return /^[^=]*@/.test(value);
  return /^(data|data-binary|data-ascii|json|header)$/.test(option) && value.startsWith('@');
}

function encodedField(field: string): string {
  const [name, value] = field.includes('=') ? splitAt(field, '=') : ['', field];
  return name ? `${name}=${percentEncode(value)}` : percentEncode(value);
}
