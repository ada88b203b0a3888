import { isBlank, toText } from '../json.ts';
import { formatValue, type ValueFormat } from './format-value.ts';

interface Props extends ValueFormat {
  value?: unknown;
  max?: unknown;
}

/** How full a bar is, from 0 to 1, and that in words. The words may pass 100%, which the bar cannot. */
export function readProgress(props: Props, locale?: string): { share: number; text: string } {
  const value = Number(toText(props.value));
  const max = 'max' in props ? Number(toText(props.max)) : 100;
  if (isBlank(props.value) || !Number.isFinite(value) || !(max > 0)) return { share: 0, text: '–' };

  const text =
    props.format && props.format !== 'percent'
      ? `${formatValue(value, props, locale)} of ${formatValue(max, props, locale)}`
      : formatValue(value / max, { format: 'percent' }, locale);
  return { share: Math.min(1, Math.max(0, value / max)), text };
}
