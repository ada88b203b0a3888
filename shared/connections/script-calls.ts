/** `tools.name` or `tools["name"]`. */
const CALL = /\btools(?:\.([\w$]+)|\[(["'`])([\w-]+)\2\])/g;

/** The tools that a script calls by name. */
export function toolsInScript(code: string): string[] {
  return [...new Set(Array.from(code.matchAll(CALL), ([, plain, , quoted]) => plain ?? quoted ?? ''))];
}

/** A script that calls tools by their new names. */
export function renameInScript(code: string, renames: ReadonlyMap<unknown, string>): string {
  return code.replace(CALL, (whole, plain?: string, _quote?: string, quoted?: string) => {
    const name = renames.get(plain ?? quoted);
    return name ? callOf(name) : whole;
  });
}

/** How a script names a tool. */
function callOf(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? `tools.${name}` : `tools["${name}"]`;
}
