import type { Profile } from '../../dashboard/profile.ts';
import type { PropsOf } from '../../project/schema.ts';
import type { Placed } from './channels.ts';

/** Which column goes where. With no `y`, rows are counted. */
export interface Encoding {
  chart: PropsOf<'Chart'>['chart'];
  x?: Profile;
  y: Profile[];
  series?: Profile;
  facet?: Profile;
}

/** Whether a mention was not told to give colours or panels. */
export function isOpen({ channel }: Placed): boolean {
  return channel !== 'series' && channel !== 'facet';
}

/** Whether measures are said as a list, "price and cost", and not one by another. */
export function areListed(measures: Placed[]): boolean {
  return measures.slice(1).every(({ isListed }) => isListed);
}

/** The columns for colours and for panels. Those that were told their place take it first. */
export function splitsOf(
  groups: Placed[],
  wantsPanels: (group: Placed) => boolean,
): Pick<Encoding, 'series' | 'facet'> {
  const told = (channel: string) => groups.find((group) => group.channel === channel);
  const open = groups.filter(isOpen);
  const panels = told('facet') ?? open.find(wantsPanels);
  const series = told('series') ?? open.find((group) => group !== panels);
  return { series: series?.column, facet: (panels ?? open.find((group) => group !== series))?.column };
}
