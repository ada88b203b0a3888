import { copyFile, writeFile } from 'node:fs/promises';
import { build } from 'vite';
import { licenceNotices } from './licences.ts';

/** Builds the React entry into dist/react, and the declarations of both entries. The server's is built with the command. */
export async function buildLibrary(): Promise<void> {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    // Not "browser": there, a part of the Markdown parser needs a DOM as soon as it is imported.
    resolve: { conditions: ['module', 'production'] },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir: 'dist/react',
      lib: { entry: 'client/library/index.tsx', formats: ['es'], fileName: 'index', cssFileName: 'styles' },
      // The oldest browsers with light-dark(), which must reach the page as it is.
      cssTarget: ['chrome123', 'firefox128', 'safari17.5'],
      rolldownOptions: { external: /^react($|\/)/, output: { banner: "'use client';" } },
    },
  });

  const files = [built].flat().flatMap((result) => ('output' in result ? result.output : []));
  const modules = files.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  await writeFile('dist/react/LICENSES.txt', licenceNotices(modules));

  await copyFile('server/library/public-types.ts', 'dist/library.d.ts');
  await copyFile('client/library/public-types.ts', 'dist/react/index.d.ts');
  // TypeScript refuses to import a file that has no declarations, even for its effect alone.
  await writeFile('dist/react/styles.d.ts', 'export {};\n');
}
