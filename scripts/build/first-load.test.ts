import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

test("the JavaScript that the studio's page asks for is at most 250 kB gzipped", () => {
  const scripts = readFileSync('dist/client/index.html', 'utf8').match(/\/assets\/[^"]+\.js/g) ?? [];
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/client${path}`)).length, 0);

  console.log(`first load: ${bytes} bytes in ${scripts.length} files`);
  expect(scripts).not.toHaveLength(0);
  expect(bytes).toBeLessThanOrEqual(250_000);
});
