import { formatFor } from '../chart/suggest.ts';
import type { PropsOf } from '../project/schema.ts';

/** The props that show a unit. With no unit there are none, not undefined ones. */
export function unitFormat(unit?: string): Pick<PropsOf<'Chart'>, 'format' | 'currency'> {
  const { format, currency } = formatFor(unit);
  return { ...(format && { format }), ...(currency && { currency }) };
}
