/** A project with some parts. */
export function project(parts: object): object {
  return { schemaVersion: 1, name: 'Limits', ...parts };
}

/** A dashboard of some components. */
export function view(id: string, children: unknown[]): object {
  return { id, kind: 'dashboard', title: id, root: node(`${id}-page`, 'Page', {}, children) };
}

/** A component. */
export function node(id: string, type: string, props: object = {}, children?: unknown[]): object {
  return { id, type, props, children };
}

/** A tool that answers with an example, unless `more` gives it another source. */
export function tool(name: string, more: object = {}): object {
  return { id: name, name, source: { type: 'examples', examples: [{ result: { isDone: true } }] }, ...more };
}

/** An MCP request. */
export function message(method: string, params: object = {}): object {
  return { jsonrpc: '2.0', id: 1, method, params };
}
