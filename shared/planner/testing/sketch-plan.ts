import type { Plan } from '../plan.ts';
import { sketchView } from './sketch-view.ts';

/** A plan on one line, for tests: its view, then anything unused. */
export function sketch(planned: Plan): string {
  if (!planned.ok) return 'not understood';
  return [sketchView(planned.draft), ...planned.unused.map((phrase) => `unused: ${phrase}`)].join(' | ');
}
