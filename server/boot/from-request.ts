import type { Found } from '#shared/connections/add-tools.ts';
import { connectionSchema } from '#shared/project/connection-schema.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { placeholdersOf } from '../engine/http/parameters.ts';
import { refusal } from '../import/refusal.ts';
import { readAddress, splitPath } from './request/read-address.ts';
import { type Curl, readCurl } from './request/read-curl.ts';
import { readData } from './request/read-data.ts';
import { keptHeaders, keptUser } from './request/read-headers.ts';
import { decodedPairs, splitValues, typedPairs } from './request/read-values.ts';
import { MARKED, marked, shellWords } from './request/shell-words.ts';
import { createVault } from './request/vault.ts';
import { type Input, requestInputs } from './request-inputs.ts';
import { claimToolName } from './tool-names.ts';

const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

/**
 * One tool from a URL or a curl command. Its credentials are in `secrets`, under the names of the
 * variables that its connection uses. Throws an `InputError` that says what cannot be read.
 */
export function readRequestLine(text: string): Found & { secrets: Record<string, string> } {
  const curl = readLine(text);
  const address = readAddress(curl.url);
  const name = address.origin.replace(/^https?:\/\//, '').replace(MARKED, '$1');
  const vault = createVault(siteOf(name), curl.notes);

  const { url, path } = splitPath(address, vault);
  const pairs = decodedPairs([address.query, ...(curl.isGet ? curl.data : [])].join('&'));
  const query = splitValues(typedPairs(pairs), 'query', vault, curl.notes);
  const { body, fixed } = readData(curl, vault);
  const method = methodOf(curl, body !== undefined);
  const { inputSchema, ...request } = requestInputs(
    [...placeholdersOf(path).map(pathInput), ...query.inputs],
    body,
  );

  const user = curl.user ?? address.user;
  const settings = Object.entries({
    headers: keptHeaders(curl.headers, vault),
    query: query.fixed,
    body: fixed,
    basic: user && keptUser(user, vault),
  }).filter(([, values]) => values && Object.keys(values).length > 0);
  const { id: _id, ...connection } = parseInput(connectionSchema, {
    id: 'api',
    type: 'api',
    name,
    url,
    ...Object.fromEntries(settings),
  });

  const tool = parseInput(toolSchema.omit({ id: true }), {
    name: claimToolName(
      method,
      path.replace(/\/(api|v\d[\d.]*|\d+)(?=\/|$)|\.json$/g, '').replace(/^\/?$/, siteOf(name)),
    ),
    description: `${method} ${name}${path}`,
    inputSchema,
    source: { type: 'http', connection: 'api', method, path, ...request },
  });
  return { connection, tools: [tool], notes: curl.notes, secrets: vault.secrets };
}

/** Takes off what comes along from a page: a code fence, a prompt, and typographic quotes and spaces. */
function readLine(text: string): Curl {
  const line = text
    .trim()
    .replace(/^```\w*\s+|\s*```$/g, '')
    .replace(/^(#.*\n\s*)*([$>%]\s+)?/, '')
    .replace(/(?<=^|\s)\u00a0+|\u00a0+(?=-)/gm, ' ');
  const quoted = /["']/.test(line) ? line : line.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  if (/^curl(\.exe)?(\s|$)/i.test(line)) return readCurl(shellWords(quoted).slice(1));

  const [, method, url = ''] = /^(?:([A-Z]+)\s+)?["'<]?(.*?)["'>]?$/.exec(line) ?? [];
  const named = url.replace(/\$\{(\w+)\}|\$([A-Z][A-Z\d_]+)\b/g, (_, braced, bare) => marked(braced ?? bare));
  return { url: named, method, headers: [], data: [], form: [], notes: [] };
}

function methodOf({ method, data, isGet }: Curl, hasBody: boolean): string {
  const chosen = method ?? (hasBody || (data.length > 0 && !isGet) ? 'POST' : 'GET');
  if (!METHOD.test(chosen)) throw refusal(`${chosen} requests cannot be sent.`);
  if (hasBody && (chosen === 'GET' || chosen === 'HEAD'))
    throw refusal(
      `A ${chosen} request cannot have a body. Add -G to send the data as a query, or use -X POST.`,
    );
  return chosen;
}

function pathInput(name: string): Input {
  return { parameter: { name, in: 'path' }, schema: { type: 'string' }, isRequired: true };
}

/** `api.github.com` gives `github`. */
function siteOf(host: string): string {
  const labels = host.replace(/:\d+$/, '').split('.');
  if (/^[\d.:]+$|^\[/.test(host)) return 'local';
  return labels.slice(0, -1).findLast((label) => !/^(com?|org|gov|ac|net)$/.test(label)) ?? labels.join('_');
}
