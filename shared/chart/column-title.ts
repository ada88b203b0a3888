/** `temp_max` gives `Temp max`. A name that someone has already written for people stays as it is. */
export function columnTitle(name: string): string {
  if (!/^[a-z][a-z\d_]+$/.test(name)) return name;
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}
