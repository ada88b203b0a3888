const text = { type: 'string' };
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const json = (schema: object) => ({ content: { 'application/json': { schema } } });

/** Input schemas that between them take each way through the making of a form. */
export const SCHEMAS: object[] = [
  object(
    {
      name: { ...text, title: 'Name', minLength: 1, maxLength: 40, pattern: '^[A-Z]', default: 'Ada' },
      size: { type: 'integer', minimum: 1, exclusiveMaximum: 10, multipleOf: 1 },
      due: { type: ['string', 'null'], format: 'date-time', description: 'When' },
      tags: { type: 'array', items: { enum: ['a', 'b'] }, uniqueItems: true, maxItems: 2 },
      sure: { type: 'boolean', default: true },
    },
    'name',
  ),
  {
    ...object({ lines: { type: 'array', items: { $ref: '#/$defs/line' }, minItems: 1 } }, 'lines'),
    $defs: { line: object({ id: { type: 'number' }, next: { $ref: '#/$defs/line' } }, 'id') },
  },
  object({
    pay: {
      oneOf: [object({ kind: { const: 'card' }, last: text }, 'kind'), object({ kind: { const: 'cash' } })],
    },
    name: { anyOf: [{ const: 'a', title: 'A' }, { const: 1 }, { type: 'null' }] },
    size: { allOf: [{ type: 'number' }, { maximum: 5 }] },
    labels: { type: 'object', additionalProperties: text },
  }),
];

/** To put into any schema. */
export const KEYWORDS: object[] = [
  ...[
    '#',
    '#/$defs/line',
    '#/components/schemas/Pet',
    '#/__proto__',
    '#/constructor',
    '#/%',
    '#/paths',
    'a.json',
  ].map(($ref) => ({ $ref })),
  ...['string', 'integer', 'array', 'object', 'null', 'file', [], ['string', 'array']].map((type) => ({
    type,
  })),
  ...['allOf', 'anyOf', 'oneOf', 'prefixItems', 'items'].flatMap((key) =>
    [[], [{ $ref: '#' }, { $ref: '#' }], [true, false], [text, object({ a: text })]].map((list) => ({
      [key]: list,
    })),
  ),
  ...[[], [''], [null], [1, '1'], [{}, []], ['x'.repeat(300)]].map((values) => ({ enum: values })),
  ...['date', 'time', 'email', 'uri', 'binary', 'password', 'constructor'].map((format) => ({ format })),
  ...['(', '^(a+)+$', '\\p{Nope}', '{{data.x}}'].map((pattern) => ({ pattern })),
  ...[
    'minimum',
    'maximum',
    'exclusiveMinimum',
    'multipleOf',
    'minLength',
    'maxLength',
    'minItems',
    'maxItems',
  ].flatMap((key) => [0, -1, 0.1, 1e9, 1.7e308, true].map((value) => ({ [key]: value }))),
  { required: ['__proto__', 'missing'] },
  { title: 'x'.repeat(300), description: 'y '.repeat(11_000) },
  { nullable: true, readOnly: true },
  { discriminator: { propertyName: 'kind', mapping: { a: '#/components/schemas/Pet' } } },
  { patternProperties: { '^a': text }, dependentRequired: { name: ['size'] }, not: {} },
];

const pet = { $ref: '#/components/schemas/Pet' };

/** OpenAPI 3 and 2. */
export const DESCRIPTIONS: object[] = [
  {
    openapi: '3.0.3',
    info: { title: 'Pets' },
    servers: [{ url: 'https://{region}.pets.test/v1', variables: { region: { default: 'eu' } } }],
    security: [{ key: [] }],
    paths: {
      '/pets/{id}': {
        parameters: [{ name: 'id', in: 'path', required: true, schema: text }],
        put: {
          operationId: 'putPet',
          summary: 'Change a pet',
          parameters: [{ name: 'filter', in: 'query', style: 'deepObject', schema: object({ kind: text }) }],
          requestBody: { required: true, ...json(pet) },
          responses: { 200: json({ type: 'array', items: pet, example: [{ name: 'Rex' }] }) },
        },
      },
    },
    components: {
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'Key' } },
      schemas: {
        Pet: { allOf: [object({ name: text, parent: pet }, 'name'), object({ age: { type: 'integer' } })] },
      },
    },
  },
  {
    swagger: '2.0',
    host: 'pets.test',
    basePath: '/v2',
    schemes: ['https'],
    securityDefinitions: { login: { type: 'basic' } },
    paths: {
      '/photos': {
        post: {
          tags: ['photos'],
          consumes: ['multipart/form-data'],
          security: [{ login: [] }],
          parameters: [
            { name: 'photo', in: 'formData', type: 'file' },
            { name: 'tags', in: 'query', type: 'array', items: text, collectionFormat: 'pipes' },
          ],
          responses: {
            201: { schema: { $ref: '#/definitions/Photo' }, examples: { 'application/json': {} } },
          },
        },
      },
    },
    definitions: { Photo: object({ url: text }) },
  },
];
