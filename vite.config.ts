import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sandboxPage } from './scripts/build/sandbox.ts';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot('client/studio'),
  plugins: [react(), tailwindcss(), sandboxPage()],
  build: {
    outDir: fromRoot('dist/client'),
    emptyOutDir: true,
    // The oldest browsers with light-dark(). Rewriting it for older ones would break a host's variables.
    cssTarget: ['chrome123', 'firefox128', 'safari17.5'],
    modulePreload: { polyfill: false },
    // The studio's CSP allows no data: fonts.
    assetsInlineLimit: 0,
    // A test holds the real budget, on gzipped bytes.
    chunkSizeWarningLimit: 1000,
    // Radix names each of its functions with this call, which would keep the unused ones in.
    rolldownOptions: { treeshake: { manualPureFunctions: ['__name'] } },
  },
  server: {
    host: '127.0.0.1',
    port: 3000,
    strictPort: true,
    proxy: {
      '^/(api|mcp)/': { target: `http://127.0.0.1:${process.env.PORT ?? 3001}`, changeOrigin: false },
    },
  },
});
