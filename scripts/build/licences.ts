import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The notice of this project and of each package that has a module among these, bundled or not. */
export function licenceNotices(moduleIds: string[]): string {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
  );
  const notices = new Set(['.', ...folders].map(noticeOf));
  return `${[...notices].sort().join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
