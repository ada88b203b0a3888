import { z } from 'zod';
import { projectSchema, SCHEMA_VERSION } from './schema.ts';

/** The format of a project file as JSON Schema. Rules that span values, such as unique ids, are not in it. */
export function projectJsonSchema(): object {
  const { $schema, ...schema } = z.toJSONSchema(projectSchema, {
    io: 'input',
    reused: 'ref',
    unrepresentable: 'any',
  });
  return { $schema, title: `MCP UI Studio project, format ${SCHEMA_VERSION}`, ...schema };
}
