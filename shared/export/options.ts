import { z } from 'zod';
import { STANDARDS } from '../resource/standards.ts';
import { AUTH_MODES, EXPORT_FORMATS, TRANSPORTS } from './modes.ts';

const chosenSchema = z.strictObject({
  transports: z
    .array(z.enum(TRANSPORTS))
    .min(1, 'Choose stdio, http or both')
    .default([...TRANSPORTS]),
  standard: z.enum(STANDARDS).optional().describe("In place of the project's own."),
  auth: z
    .enum(AUTH_MODES)
    .default('auto')
    .describe('What a caller must show over HTTP. With "auto", the variables that are set at start decide.'),
  generateKey: z.boolean().default(false).describe('Writes a new bearer key into .env.'),
  docker: z.boolean().optional().describe('Adds a Dockerfile. By default, only with Fly.io.'),
  fly: z.boolean().default(false).describe('Adds fly.toml.'),
  vercel: z.boolean().default(false).describe('Adds vercel.json and a function.'),
  tests: z.boolean().default(true).describe('Adds test.js.'),
});

/** Which parts an exported server has. */
export const exportOptionsSchema = chosenSchema
  .superRefine((chosen, context) => {
    for (const [key, message] of conflictsIn(chosen))
      context.addIssue({ code: 'custom', path: [key], message });
  })
  .transform((chosen) => ({
    ...chosen,
    transports: TRANSPORTS.filter((each) => chosen.transports.includes(each)),
    docker: chosen.docker ?? chosen.fly,
  }));

export type ExportOptions = z.output<typeof exportOptionsSchema>;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const DEFAULT_OPTIONS: ExportOptions = exportOptionsSchema.parse({});

/** The body of `POST /api/export` and of its preview, unless it is a project alone. */
export const exportRequest = z.strictObject({
  project: z.unknown().describe('A project file.'),
  options: exportOptionsSchema.prefault({}),
  format: z.enum(EXPORT_FORMATS).default('server'),
  view: z.string().optional().describe('The id of the view, for "html" and "envelope".'),
});

/** The files of an export, as the Export dialog lists them. */
export const exportPreview = z.object({
  fileName: z.string().describe('That of the download.'),
  files: z.array(
    z.object({
      path: z.string(),
      bytes: z.int(),
      text: z.string().describe('Only its start, if `isCut`.'),
      isCut: z.boolean(),
    }),
  ),
});

export type ExportPreview = z.infer<typeof exportPreview>;
export type PreviewFile = ExportPreview['files'][number];

/** Whether an export can listen on a port. */
export function servesHttp({ transports }: Pick<ExportOptions, 'transports'>): boolean {
  return transports.includes('http');
}

function conflictsIn(chosen: z.output<typeof chosenSchema>): [string, string][] {
  const { auth, generateKey, docker, fly, vercel } = chosen;
  const needsHttp = (what: string, isChosen?: boolean) =>
    isChosen && !servesHttp(chosen) && `${what} needs the http transport`;

  const conflicts = {
    auth: needsHttp('Authentication', auth === 'key' || auth === 'oauth'),
    generateKey:
      needsHttp('A key', generateKey) ||
      (generateKey && (auth === 'none' || auth === 'oauth') && `A key has no use when auth is "${auth}"`),
    docker: needsHttp('A Dockerfile', docker),
    fly: needsHttp('Fly.io', fly) || (fly && docker === false && 'Fly.io needs the Dockerfile'),
    vercel: needsHttp('Vercel', vercel),
  };
  return Object.entries(conflicts).flatMap(([key, message]): [string, string][] =>
    message ? [[key, message]] : [],
  );
}
