import { buildCli } from './build/cli.ts';
import { buildEngine } from './build/engine.ts';
import { buildLibrary } from './build/library.ts';
import { buildStudio } from './build/studio.ts';
import { buildVercel } from './build/vercel.ts';
import { buildViewPacks } from './build/view-packs.ts';

const steps: Record<string, () => Promise<void>> = {
  view: buildViewPacks,
  engine: buildEngine,
  cli: buildCli,
  library: buildLibrary,
  studio: buildStudio,
  vercel: buildVercel,
};
// Only vercel.json asks for the function.
const usual = Object.keys(steps).filter((name) => name !== 'vercel');

// `npm run build -- view` runs one step alone.
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : usual) {
  const step = steps[name];
  if (!step)
    throw new Error(`No build step is named "${name}". Choose from ${Object.keys(steps).join(', ')}.`);

  const started = performance.now();
  await step();
  console.error(`Built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
