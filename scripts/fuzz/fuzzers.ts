import type { Fuzzer } from './fuzz.ts';
import { listings, results } from './targets/answers.ts';
import { bindings } from './targets/bindings.ts';
import { dates, numbers, tables } from './targets/cells.ts';
import { curl, servers } from './targets/command-lines.ts';
import { html } from './targets/html.ts';
import { edits, projects } from './targets/projects.ts';
import { prompts, refinements } from './targets/prompts.ts';
import { openapi, schemas } from './targets/schemas.ts';

/** One for each parser of our own. */
export const FUZZERS: Fuzzer[] = [
  ...[bindings, numbers, dates, tables, prompts, refinements],
  ...[curl, servers, schemas, openapi, projects, edits, html, listings, results],
];
