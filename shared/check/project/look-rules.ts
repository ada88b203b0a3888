import { bindingsIn } from '../../bindings/resolve.ts';
import type { PropsOf, Theme, ViewNode } from '../../project/schema.ts';
import { readableAccents } from '../../resource/accent.ts';
import { imageOrigin } from '../../resource/image-origins.ts';
import { contrastOf } from '../colours.ts';
import { brief } from '../report.ts';
import { asWarning, type Fault, fault } from '../rules.ts';

/** The contrast between the chosen accent and the one shown, at which they no longer pass for one colour. */
const MOST_SHIFT = 3.5;

const LABELLED: Partial<Record<ViewNode['type'], string>> = {
  Button: 'button',
  Filter: 'filter',
  Progress: 'progress bar',
};

/** What a node fails to show, or to say to a screen reader. */
export function lookFaults(node: ViewNode): Fault[] {
  if (node.type === 'Image') return imageFaults(node.props);
  const noun = LABELLED[node.type];
  return noun && 'label' in node.props && !node.props.label?.trim()
    ? [fault('unlabelled', `A ${noun} has no label.`, 'Give it one.')]
    : [];
}

/** An accent is always made readable, so its only fault is to have become another colour. */
export function themeFaults({ preset, accent }: Theme): Fault[] {
  if (preset === 'host' || !accent) return [];
  return readableAccents(accent).flatMap((shown, index) => {
    if ((contrastOf(accent, shown) ?? 1) < MOST_SHIFT) return [];
    const [scheme, shifted] = index === 0 ? ['light', 'darker'] : ['dark', 'lighter'];
    const message = `The accent ${accent} cannot be read in a ${scheme} theme, so it shows much ${shifted} there.`;
    return fault('contrast', message, `Choose a ${shifted} accent, or keep it if that is fine.`);
  });
}

function imageFaults(props: PropsOf<'Image'>): Fault[] {
  const src = props.src.trim();
  if (imageOrigin(props) || src.startsWith('data:image/')) return [];
  if (bindingsIn(src).length > 0) {
    const message =
      'The address of an image is bound, and its site is not declared, so only a data: URL will show.';
    return [asWarning(fault('undeclared-origin', message, 'Name the site under "Comes from".'))];
  }
  const message = src ? `Hosts block the image at "${brief(src)}".` : 'An image has no address.';
  return [fault('undeclared-origin', message, 'Use an https address, or a data: URL.')];
}
