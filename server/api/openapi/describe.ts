import { z } from 'zod';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { connectionSchema } from '#shared/project/connection-schema.ts';
import { nodeSchema } from '#shared/project/node-schema.ts';
import { projectSchema, viewSchema } from '#shared/project/schema.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { chartConfigSchema, dashboardConfigSchema, formConfigSchema } from '#shared/starters/config.ts';
import manifest from '../../../package.json' with { type: 'json' };
import type { Route } from '../router.ts';
import { OPERATIONS, type Operation } from './operations.ts';
import * as replies from './replies.ts';

const SCHEMAS = '#/components/schemas/';
const AS_SENT = { io: 'input', unrepresentable: 'any' } as const;

const NAMED = {
  Project: projectSchema,
  View: viewSchema,
  Node: nodeSchema,
  Tool: toolSchema,
  Connection: connectionSchema,
  FormConfig: formConfigSchema,
  DashboardConfig: dashboardConfigSchema,
  ChartConfig: chartConfigSchema,
  Generated: replies.generated,
  SavedProject: replies.saved,
  StoredDataset: replies.dataset,
  Found: replies.found,
  Success: replies.success,
  Error: replies.error,
};

/** The API as OpenAPI 3.1, from the schemas that check its requests. */
export function describeApi(routes: Route[]): JsonObject {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(NAMED)) registry.add(schema, { id });

  function contentOf(body: Operation['reply'], name: string): JsonObject {
    if (typeof body === 'string' || Array.isArray(body))
      return Object.fromEntries(
        [body].flat().map((type) => [type, { schema: { type: 'string', format: 'binary' } }]),
      );
    if (!registry.has(body)) registry.add(body, { id: name.replace(/^./, (first) => first.toUpperCase()) });
    return { 'application/json': { schema: { $ref: SCHEMAS + registry.get(body)?.id } } };
  }

  function describe(
    { path, isOpen }: Route,
    tag: string,
    { id, summary, body, reply, query }: Operation,
  ): JsonObject {
    return {
      operationId: id,
      summary,
      tags: [tag],
      parameters: parametersOf(path, query),
      ...(isOpen && { security: [] }),
      ...(body && { requestBody: { required: true, content: contentOf(body, `${id}Request`) } }),
      responses: {
        200: { description: 'Done.', content: contentOf(reply, `${id}Reply`) },
        default: { description: 'Refused, with the cause.', content: contentOf(replies.error, 'Error') },
      },
    };
  }

  const paths: Record<string, JsonObject> = {};
  for (const [tag, operations] of Object.entries(OPERATIONS)) {
    for (const route of routes) {
      const operation = operations[`${route.method} ${route.path}`];
      const path = `/api${route.path.replace(/:(\w+)/g, '{$1}')}`;
      if (operation) paths[path] = { ...paths[path], [route.method]: describe(route, tag, operation) };
    }
  }

  return {
    openapi: '3.1.0',
    info: { title: 'MCP UI Studio', version: manifest.version, description: manifest.description },
    servers: [{ url: '/' }],
    tags: Object.keys(OPERATIONS).map((name) => ({ name })),
    security: [{}, { token: [] }, { workspace: [] }, { token: [], workspace: [] }],
    paths,
    components: {
      schemas: schemasOf(registry),
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'STUDIO_TOKEN, if the studio has one.' },
        workspace: {
          type: 'apiKey',
          in: 'header',
          name: WORKSPACE_HEADER,
          description: 'In a hosted studio.',
        },
      },
    },
  };
}

function parametersOf(path: string, query: z.ZodObject | undefined): JsonObject[] {
  const { properties = {} } = query ? z.toJSONSchema(query, AS_SENT) : {};
  return [
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({ name, in: 'query', schema })),
  ];
}

/** zod puts what refers to itself, and has no name, in a document of its own. Here it joins the others. */
function schemasOf(registry: z.core.$ZodRegistry<{ id: string }>): JsonObject {
  const { schemas } = z.toJSONSchema(registry, { ...AS_SENT, uri: (id) => SCHEMAS + id });
  const { __shared, ...named } = JSON.parse(JSON.stringify(schemas).replaceAll('__shared#/$defs/', ''));
  return Object.fromEntries(
    Object.entries({ ...named, ...__shared?.$defs }).map(([name, schema]) => {
      const { $schema: _dialect, $id: _id, ...rest } = asObject(schema);
      return [name, rest];
    }),
  );
}
