import { readRequestLine } from '#server/boot/from-request.ts';
import { readServers } from '#shared/connections/read-servers.ts';
import { type Fuzzer, fuzzer } from '../fuzz.ts';
import { mutatedText, words } from '../mutate-text.ts';
import { projectOfFound } from './project-of-found.ts';

const CURL_LINES = [
  'https://api.shop.test/v1/items/{id}?limit=5&tag=a&tag=b&api_key=abc123',
  `curl -X POST 'https://shop.test/orders/:id' -H 'Content-Type: application/json' -d '{"item": {"id": 1}, "tags": ["a"], "token": "t"}'`,
  'curl -sSL -u me:$PASSWORD "$BASE/search" -G --data-urlencode "q=a b" -d page[size]=2',
  `curl https://me:pw@shop.test:8443/files \\\n  -F name=a -F 'file=@a.png;type=image/png' -b 'session=1; theme=dark'`,
  `curl --url=https://shop.test/a --json $'{"text": "a\\n\\u00e9\\x41"}' --oauth2-bearer "$TOKEN" | jq .`,
  'curl ^"https://shop.test/a?b=1^&c=2^" ^\n  -H ^"Authorization: Bearer abc^" --data-raw ^"name=a^&size=2^"',
];
const CURL_PIECES = [
  ...words('-H -d -X -F -u -G -I -T -- --json --header --request --form-string --next').map(
    (flag) => ` ${flag} `,
  ),
  ...words(String.raw`$' $( $A \u{110000} \UFFFFFFFF \x \777 %00 %ud800 {a} [] [::1] :99999 .. && ;`),
  '\uE000',
  '\uE000A\uE000',
];
const SERVERS = [
  'API_KEY=abc npx -y @acme/server --root "/a b" --token=xyz',
  'claude mcp add --transport http shop https://shop.test/mcp --header "Authorization: Bearer abc"',
  'https://me:pw@shop.test/mcp?key=abc',
  '{"mcpServers": {"shop": {"command": "node", "args": ["a.js"], "env": {"KEY": "abc"}}}}',
  '{"servers": {"shop": {"type": "sse", "url": "https://shop.test/sse", "headers": {"Key": "abc"}}}}',
];

export const curl: Fuzzer = fuzzer({
  name: 'curl',
  quickRuns: 250,
  inputs: () => mutatedText(CURL_LINES, CURL_PIECES),
  read(line) {
    const found = readRequestLine(line);
    return [found, projectOfFound(found)];
  },
});

export const servers: Fuzzer = fuzzer({
  name: 'servers',
  quickRuns: 200,
  inputs: () => mutatedText(SERVERS, CURL_PIECES),
  read: (text) =>
    readServers(text).map((server) => [server, projectOfFound({ ...server, tools: [], notes: [] })]),
});
