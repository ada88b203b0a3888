import { quoted } from '#shared/chart/read-rows.ts';
import { refusal } from './refusal.ts';

/** The sheet that the user means, whatever its case. Throws an error that lists them if there is none. */
export function chooseSheet(names: string[], wanted: string): string {
  const loose = (name: string) => name.trim().normalize().toLowerCase();
  const found = names.includes(wanted) ? wanted : names.find((name) => loose(name) === loose(wanted));
  if (found !== undefined) return found;

  const offer = names.length > 0 ? `Choose from ${quoted(names, 30)}.` : 'This file has no sheets.';
  throw refusal(`There is no sheet “${wanted}”. ${offer}`);
}
