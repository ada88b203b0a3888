/**
 * Runs inside the sandbox, and builds what a script is given out of two host functions that take and give only text.
 * The host checks each request again, so a script gains nothing by tampering with any of this.
 */
export const PRELUDE = `(async (script, ask, log, input) => {
  async function request(what, details) {
    const { value, error } = JSON.parse(await ask(what, JSON.stringify(details)));
    if (error !== undefined) throw new Error(error);
    return value;
  }
  const tools = new Proxy({}, {
    get: (_, name) => (name === 'then' ? undefined : (args = {}) => request('tool', { name, args })),
  });
  async function fetch(url, { method, headers, body } = {}) {
    const reply = await request('fetch', { url: String(url), method, headers, body });
    return {
      ok: reply.status >= 200 && reply.status < 300,
      status: reply.status,
      headers: { get: (name) => reply.headers[name.toLowerCase()] ?? null },
      text: async () => reply.text,
      json: async () => JSON.parse(reply.text),
    };
  }
  const write = (...parts) =>
    log(parts.map((part) => (typeof part === 'object' && !(part instanceof Error) ? JSON.stringify(part) : String(part))).join(' '));
  const console = { log: write, info: write, warn: write, error: write };
  return JSON.stringify((await script(JSON.parse(input), tools, fetch, console)) ?? {}) ?? '{}';
})`;
