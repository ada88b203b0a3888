// Apart from their schema, so that the command line can list them without loading zod.
export const TRANSPORTS = ['stdio', 'http'] as const;
export const AUTH_MODES = ['auto', 'none', 'key', 'oauth'] as const;
export const EXPORT_FORMATS = ['server', 'mcpb', 'html', 'envelope'] as const;
