import { EXPORT_PORT } from '#shared/export/commands.ts';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import { type Files, jsonFile, linesFile } from './files.ts';

/** The files that tell the engine which transports and authentication to use. */
export const ENTRIES = ['server.js', 'api/index.js'];

/** What Node starts: server.js, and the package.json that names it. */
export function entryFiles(name: string, options: ExportOptions): Files {
  const { transports, auth, tests } = options;
  const hasHttp = servesHttp(options);

  return {
    'server.js': linesFile(
      '// Serves the tools and views of project.json. Your own code goes in handlers.js.',
      '//',
      transports.includes('stdio') && '//   node server.js --stdio        for a host on this machine',
      hasHttp && `//   node server.js --port ${EXPORT_PORT}    Streamable HTTP at /mcp`,
      "import { start } from './engine/engine.js';",
      '',
      'await start({',
      "  folder: new URL('.', import.meta.url),",
      "  loadHandlers: () => import('./handlers.js'),",
      transports.length === 1 && `  transports: ['${transports[0]}'],`,
      hasHttp && auth !== 'auto' && `  auth: '${auth}',`,
      '});',
    ),
    'package.json': jsonFile({
      name,
      version: '1.0.0',
      private: true,
      type: 'module',
      engines: { node: '>=20.19' },
      scripts: {
        start: `node server.js ${hasHttp ? `--port ${EXPORT_PORT}` : '--stdio'}`,
        ...(tests && { test: 'node --test test.js' }),
      },
    }),
  };
}
