import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { transform } from 'lightningcss';
import { type OutputChunk, type Plugin, rolldown } from 'rolldown';
import { minifySync } from 'rolldown/utils';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import { ADD_ON_FILES } from '#shared/resource/add-ons.ts';
import { FRAME_PACK, type Pack, type Packs } from '#shared/resource/packs.ts';
import { STANDARDS } from '#shared/resource/standards.ts';

const BRIDGES = STANDARDS.map((standard) => [standard, `client/view/bridges/${standard}.ts`]);

/** The bundler spells out a getter for each export. No pack changes one later, so an assignment will do. */
const EXPORT =
  /Object\.defineProperty\(exports,"([\w$]+)",\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g;

/** A stylesheet stays in the graph as an empty module, and is collected for whichever pack it lands in. */
const stylesheetMarkers: Plugin = {
  name: 'stylesheet-markers',
  load: (id) =>
    id.endsWith('.css') ? { code: '', moduleType: 'js', moduleSideEffects: 'no-treeshake' } : null,
};

/**
 * Builds the renderer on Preact, split so that each component is a pack of its own and shared code
 * falls into packs between them. `viewHtml` joins the ones that a view needs.
 */
export async function buildViewPacks(): Promise<void> {
  const components = COMPONENT_TYPES.map((type) => [type, `client/view/components/${kebab(type)}.tsx`]);
  const bundle = await rolldown({
    input: {
      [FRAME_PACK]: 'client/view/frame/start.tsx',
      ...Object.fromEntries([...BRIDGES, ...components]),
      ...ADD_ON_FILES,
    },
    platform: 'browser',
    resolve: {
      alias: {
        'react-dom/client': 'preact/compat/client',
        'react-dom': 'preact/compat',
        react: 'preact/compat',
      },
    },
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [stylesheetMarkers],
    preserveEntrySignatures: 'allow-extension',
  });

  let shared = 0;
  const { output } = await bundle.generate({
    format: 'cjs',
    minify: true,
    esModule: false,
    strict: false,
    externalLiveBindings: false,
    generatedCode: { symbols: false },
    comments: false,
    entryFileNames: '[name]',
    chunkFileNames: () => `_${(shared++).toString(36)}`,
  });
  await bundle.close();

  const packs: Packs = {};
  const chunks = output.filter((chunk) => chunk.type === 'chunk');
  for (const chunk of chunks) packs[chunk.fileName] = await toPack(chunk);
  const modules = chunks.flatMap(({ moduleIds }) => moduleIds).map((id) => relative('.', id));

  await mkdir('dist/view', { recursive: true });
  await writeFile('dist/view/packs.json', JSON.stringify(packs));
  // For the licence notices of an export.
  await writeFile('dist/view/modules.json', JSON.stringify(modules));
}

async function toPack({ code, imports, moduleIds }: OutputChunk): Promise<Pack> {
  const sheets = await Promise.all(moduleIds.filter((id) => id.endsWith('.css')).map((id) => readFile(id)));
  const css = transform({ filename: 'view.css', code: Buffer.concat(sheets), minify: true }).code.toString();
  const body = code.replace(EXPORT, 'exports.$1=$2').replaceAll('require("./', 'require("');
  // Minified again as a function, so that `exports` and `require` get short names too.
  const { code: wrapped } = minifySync('pack.js', `pack=(exports,require)=>{${body}}`);
  return { js: wrapped.replace(/^pack=|;$/g, ''), css, imports };
}

function kebab(type: string): string {
  return type.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
}
