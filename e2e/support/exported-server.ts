import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';

/** Presses Export, and gives its dialog. */
export async function openExport(page: Page) {
  await page.getByRole('button', { name: 'Export', exact: true }).first().click();
  return page.getByRole('dialog', { name: 'Export' });
}

/** Presses Download in the Export dialog, and gives the file. */
export async function download(page: Page) {
  const downloading = page.waitForEvent('download');
  await page
    .getByRole('dialog', { name: 'Export' })
    .getByRole('button', { name: /^Download/ })
    .click();
  const saved = await downloading;
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

/** Exports with the present choices, and unpacks the zip into a folder. */
export async function exportTo(page: Page, folder: string) {
  const dialog = await openExport(page);
  unpack((await download(page)).bytes, folder);
  await dialog.getByRole('button', { name: 'Close' }).click();
}

/** Writes the files of a zip into a folder. */
export function unpack(zip: Buffer, folder: string) {
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}
