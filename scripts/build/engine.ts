import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { type OutputChunk, rolldown } from 'rolldown';
import type { ExportParts } from '#server/assets.ts';
import { licenceNotices } from './licences.ts';

const TEMPLATE = 'server/export/template';

/** The modules, loaded on demand, that only exports with one kind of source, transport, authentication or store need. */
const BY_PART = {
  http: /sources[\\/]http\.ts$/,
  upstream: /sources[\\/]upstream\.ts$|engine[\\/]upstream[\\/]/,
  'transport-http': /transports[\\/](http|platform-handler)\.ts$/,
  'transport-stdio': /transports[\\/]stdio\.ts$/,
  oauth: /auth[\\/]oauth\.ts$/,
  postgres: /collections[\\/](postgres-store|move-to-postgres)\.ts$/,
  script: /script(-worker)?\.ts$/,
};
/** Only a shared studio refuses private addresses. */
const NEVER = /private-addresses\.ts$/;

/** Builds what exports are made of: the engine with its licences, and the hand-written files around it. */
export async function buildEngine(): Promise<void> {
  const chunks = (
    await Promise.all(['start-export', 'script/script-worker', 'test-kit/test-kit'].map(bundled))
  ).flat();
  const isOptional = (chunk: OutputChunk) =>
    [NEVER, ...Object.values(BY_PART)].some((pattern) => startsAt(chunk, pattern));
  const base = reachable(
    chunks,
    chunks.filter((chunk) => startsAt(chunk, /(start-export|test-kit)\.ts$/)),
    isOptional,
  );
  const partOf = (pattern: RegExp) =>
    reachable(
      chunks,
      chunks.filter((chunk) => startsAt(chunk, pattern)),
      isOptional,
    );
  const optional = Object.entries(BY_PART).map(
    ([type, pattern]) => [type, partOf(pattern).filter((chunk) => !base.includes(chunk))] as const,
  );

  const files = filesOf(base);
  for (const name of await readdir(TEMPLATE)) files[name] = await readFile(`${TEMPLATE}/${name}`, 'utf8');

  // The views' libraries ship in the same export.
  const viewModules: string[] = JSON.parse(await readFile('dist/view/modules.json', 'utf8'));
  const modulesOf = (some: OutputChunk[]) => some.flatMap(({ moduleIds }) => moduleIds);
  files['engine/LICENSES.txt'] = licenceNotices([
    ...modulesOf(base),
    ...viewModules.map((id) => resolve(id)),
  ]);

  const parts: ExportParts = { base: files };
  for (const [type, own] of optional) {
    const libraries = modulesOf(own).filter((id) => id.includes('node_modules'));
    parts[type] = {
      ...filesOf(own),
      ...(libraries.length > 0 && { [`engine/LICENSES-${type}.txt`]: licenceNotices(libraries) }),
    };
  }
  await mkdir('dist/engine', { recursive: true });
  await writeFile('dist/engine/files.json', JSON.stringify(parts));
}

async function bundled(entry: string): Promise<OutputChunk[]> {
  const isEngine = entry === 'start-export';
  const bundle = await rolldown({
    input: { [isEngine ? 'engine' : basename(entry)]: `server/engine/${entry}.ts` },
    platform: 'node',
    resolve: { alias: { '@modelcontextprotocol/server/_shims': resolve('scripts/build/sdk-shims.ts') } },
  });
  const { output } = await bundle.generate({ minify: true, comments: false, codeSplitting: isEngine });
  await bundle.close();
  return output.filter((chunk) => chunk.type === 'chunk');
}

function startsAt({ facadeModuleId }: OutputChunk, pattern: RegExp): boolean {
  return pattern.test(facadeModuleId ?? '');
}

/** Some chunks with all that they import, and all that they may load but for the optional ones. */
function reachable(
  chunks: OutputChunk[],
  starts: OutputChunk[],
  isOptional: (chunk: OutputChunk) => boolean,
): OutputChunk[] {
  const found = new Set(starts);
  for (const { imports, dynamicImports } of found) {
    for (const chunk of chunks) {
      if (imports.includes(chunk.fileName) || (dynamicImports.includes(chunk.fileName) && !isOptional(chunk)))
        found.add(chunk);
    }
  }
  return [...found];
}

function filesOf(chunks: OutputChunk[]): Record<string, string> {
  return Object.fromEntries(chunks.map(({ fileName, code }) => [`engine/${fileName}`, code]));
}
