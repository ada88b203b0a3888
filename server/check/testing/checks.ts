import { onTestFinished } from 'vitest';
import type { Project } from '#shared/project/schema.ts';
import type { Standard } from '#shared/resource/standards.ts';
import { createAssets } from '../../assets.ts';
import { trustingReach } from '../../engine/reach.ts';
import { checkServed } from '../check-served.ts';
import { checkServer } from '../check-server.ts';
import { listedServer, type Served } from './listed-server.ts';

const assets = createAssets();

/** A reach that lasts until the test ends. */
export function testReach(env = {}) {
  const reach = trustingReach(env);
  onTestFinished(reach.close);
  return reach;
}

/** Checks a server that differs so from a sound one. */
export async function checkListed(served: Served, standard?: Standard) {
  return checkServer((await listedServer(served)).connection, testReach(), { standard });
}

/** Checks a project, by default as an export does. */
export function checkOwn(project: Project, outside = false) {
  return checkServed(project, {
    packs: assets.packs(),
    outside: outside ? { reach: testReach() } : undefined,
  });
}
