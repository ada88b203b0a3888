import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { transform } from 'lightningcss';
import { build, type Plugin } from 'rolldown';
import { minifySync } from 'rolldown/utils';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import { ADD_ON_FILES } from '#shared/resource/add-ons.ts';
import { reachedFrom } from '#shared/resource/link.ts';
import type { Packs } from '#shared/resource/packs.ts';
import { STANDARDS } from '#shared/resource/standards.ts';
import { splitBundle } from './split-bundle.ts';

const ENTRY = 'view-entries';
const DOM = resolve('client/view/dom/react.ts');

/** The frame comes first, so that its styles can be overridden. */
const EXPORTS = [
  ['start', 'client/view/frame/start.tsx'],
  ...STANDARDS.map((standard) => [`connect as "${standard}"`, `client/view/bridges/${standard}.ts`]),
  ...COMPONENT_TYPES.map((type) => [type, `client/view/components/${kebab(type)}.tsx`]),
  ...Object.entries(ADD_ON_FILES),
];

/** Builds the renderer as one bundle, cut into pieces. `viewHtml` joins those that a view reaches. */
export async function buildViewPacks(): Promise<void> {
  const sheetsOf = new Map<string, string[]>();
  const { output } = await build({
    input: ENTRY,
    platform: 'browser',
    write: false,
    // Heads each file's code with a comment that names it.
    experimental: { attachDebugInfo: 'simple' },
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': '"production"' } },
    // d3 makes its bisectors as it loads.
    treeshake: { propertyReadSideEffects: false, manualPureFunctions: ['bisector'] },
    plugins: [viewModules(sheetsOf)],
  });
  const [{ code, moduleIds }] = output;

  const sheets = moduleIds.filter((id) => id.endsWith('.css'));
  const sheetsNeeded = sheetsByEntry(code, sheetsOf);
  const compressed = minifySync('view.js', code, {
    module: true,
    mangle: false,
    compress: { target: 'es2022' },
  });
  // The minifier writes a NUL as it is, and an HTML parser would replace it.
  const { pieces, entries } = splitBundle(compressed.code.replaceAll('\0', '\\x00'));
  const packs: Packs = {
    pieces: pieces.map(({ start: _start, ...piece }) => piece),
    styles: await Promise.all(sheets.map(minifiedSheet)),
    entries: Object.fromEntries(
      Object.entries(entries).map(([name, piece]) => [
        name,
        { piece, styles: sheetsNeeded(name).map((id) => sheets.indexOf(id)) },
      ]),
    ),
  };

  await mkdir('dist/view', { recursive: true });
  await writeFile('dist/view/packs.json', JSON.stringify(packs));
  // For the licence notices of an export.
  await writeFile('dist/view/modules.json', JSON.stringify(moduleIds.map((id) => relative('.', id))));
}

/** An entry needs the stylesheets of each file that it reaches. Compressing moves code, so this reads the bundle before that. */
function sheetsByEntry(code: string, sheetsOf: Map<string, string[]>): (entry: string) => string[] {
  const { pieces, entries } = splitBundle(code);
  const headings = [...code.matchAll(/^\/\/(?:#region)? (\S+\.m?[jt]sx?)$/gm)];
  const files = pieces.map(({ start }) =>
    resolve(headings.findLast(({ index }) => index < start)?.[1] ?? ''),
  );

  return (entry) => {
    const reached = [...reachedFrom([entries[entry] ?? -1], pieces)];
    return [...new Set(reached.flatMap((at) => sheetsOf.get(files[at] ?? '') ?? []))];
  };
}

/** Makes the entry, puts our own DOM in React's place, and notes which stylesheets each file imports. */
function viewModules(sheetsOf: Map<string, string[]>): Plugin {
  return {
    name: 'view-modules',
    resolveId(id) {
      if (id === ENTRY) return id;
      if (/^\.\/(runtime\/)?catcher\.ts$/.test(id)) return resolve('client/view/dom/catcher.ts');
      return /^react(-dom)?(\/|$)/.test(id) ? DOM : null;
    },
    load(id) {
      if (id === ENTRY)
        return EXPORTS.map(
          ([name, file = '']) => `export { ${name} } from ${JSON.stringify(resolve(file))};`,
        ).join('\n');
      // A stylesheet stays in the graph as an empty module, which gives its order.
      return id.endsWith('.css') ? { code: '', moduleType: 'js', moduleSideEffects: 'no-treeshake' } : null;
    },
    buildEnd() {
      for (const id of this.getModuleIds())
        sheetsOf.set(id, this.getModuleInfo(id)?.importedIds.filter((each) => each.endsWith('.css')) ?? []);
    },
  };
}

async function minifiedSheet(filename: string): Promise<string> {
  return transform({ filename, code: await readFile(filename), minify: true }).code.toString();
}

function kebab(type: string): string {
  return type.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
}
