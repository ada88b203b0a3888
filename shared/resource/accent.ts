/** The luminances at which an accent reads as text on every surface of a view, with room to spare. */
const LIGHTEST_ON_LIGHT = 0.125;
const DARKEST_ON_DARK = 0.38;

/** A colour as it is used in light and in dark: moved towards black, or white, only as far as text needs. */
export function readableAccents(hex: string): [string, string] {
  const shade = (goal: number, reads: (luminance: number) => boolean) => {
    let channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) || 0);
    while (!reads(luminanceOf(channels))) channels = channels.map((value) => value + (goal - value) / 50);
    return `rgb(${channels.map(Math.round).join(' ')})`;
  };
  return [shade(0, (value) => value <= LIGHTEST_ON_LIGHT), shade(255, (value) => value >= DARKEST_ON_DARK)];
}

/** The relative luminance of red, green and blue from 0 to 255. */
export function luminanceOf(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
