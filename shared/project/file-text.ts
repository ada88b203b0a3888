import type { Project } from './schema.ts';

/** A project as the text of its file: indented, but with each row of a dataset on one line. */
export function projectText({ datasets, ...rest }: Project): string {
  if (!datasets.some(({ rows }) => rows?.length))
    return `${JSON.stringify({ ...rest, datasets }, null, 2)}\n`;

  const entries = datasets.map(({ rows = [], ...about }) => {
    const lines = rows.map((row) => `\n        ${JSON.stringify(row)}`);
    return `${openEnded(about).replace(/^|(?<=\n)/g, '    ')},\n      "rows": [${lines.join(',')}\n      ]\n    }`;
  });
  return `${openEnded(rest)},\n  "datasets": [\n${entries.join(',\n')}\n  ]\n}\n`;
}

/** An object's JSON without its closing brace, so that another key can follow. */
function openEnded(value: object): string {
  return JSON.stringify(value, null, 2).slice(0, -2);
}
