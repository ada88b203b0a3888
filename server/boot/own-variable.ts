import { variableName } from '#shared/connections/variables.ts';

/**
 * The variable for one of an API's settings, such as `MCP_PETSTORE_TOKEN`. Without the prefix, a
 * description could take the title "GitHub" and be sent the `GITHUB_TOKEN` that happens to be set.
 */
export function ownVariable(api: string, setting: string): string {
  const words = variableName(api.replace(/\b(api|rest|openapi|swagger|documentation|docs)\b|['’]s\b/gi, ''))
    .split('_')
    .filter((word) => word !== 'SECRET' && !/^V?\d+$/.test(word));
  return ['MCP', words.slice(0, 2).join('_') || 'SERVICE', variableName(setting)].join('_');
}
