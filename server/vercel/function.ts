// The entry of the Vercel function, which api/index.js re-exports once it is built.
import { createAssets } from '../assets.ts';
import { createHandler } from './handler.ts';

const assets = { ...createAssets(), importWorker: new URL('import-worker.js', import.meta.url) };

// A project can be set to hide Vercel's variables, and the studio must not then take itself for a local one.
export default createHandler({ ...process.env, VERCEL: '1' }, assets).handle;
