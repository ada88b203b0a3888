// Serves the tools and views of project.json. Your own code goes in handlers.js.
//
//   node server.js --stdio        for a host on this machine
//   node server.js --port 8080    Streamable HTTP at /mcp
import { start } from './engine/engine.js';

await start({
  folder: new URL('.', import.meta.url),
  loadHandlers: () => import('./handlers.js'),
});
