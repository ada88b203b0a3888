import { expect, test } from 'vitest';
import { readableAccents } from '#shared/resource/accent.ts';
import { themeStyle } from './theme-style.ts';

function contrast(colour: string, grey: number): number {
  const linear = (value: number) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  const [red = 0, green = 0, blue = 0] = (colour.match(/\d+/g) ?? []).map(Number).map(linear);
  const ratio = (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) / (linear(grey) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

test('any accent reads as text on a light grey and on a dark grey', () => {
  for (let colour = 0; colour < 4096; colour++) {
    const hex = `#${colour.toString(16).padStart(3, '0').replace(/./g, '$&$&')}`;
    const [light, dark] = readableAccents(hex);
    expect(Math.min(contrast(light, 0xe4), contrast(dark, 0x3a)), hex).toBeGreaterThanOrEqual(4.5);
  }
});

test('an accent that reads already is left as it is', () => {
  expect(readableAccents('#475569')[0]).toBe('rgb(71 85 105)');
  expect(readableAccents('#ffcc00')[1]).toBe('rgb(255 204 0)');
});

test('following the host sets the other choices aside', () => {
  expect(themeStyle({ preset: 'host', accent: '#ff0000', radius: 0 })).toEqual({});
  expect(themeStyle({ preset: 'custom', radius: 0 })).toHaveProperty('--mv-radius', '0px');
});
