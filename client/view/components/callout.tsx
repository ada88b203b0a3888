import '../parts/tone.css';
import './callout.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { type ToneName, toneOf } from '#shared/text/tone.ts';
import { Icon } from '../parts/icon.tsx';
import type { NodeProps } from '../runtime/context.ts';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13';
const ICONS: Record<ToneName, string> = {
  neutral: `${RING}M8 7.5V11M8 5h0`,
  info: `${RING}M8 7.5V11M8 5h0`,
  success: `${RING}M5.3 8.2l1.9 1.9 3.5-3.9`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5V9M8 11.3h0',
  danger: `${RING}M6 6l4 4M10 6l-4 4`,
};

/** A note that stands out. Its icon tells the tone apart without colour. */
export function Callout({ node, props }: NodeProps<'Callout'>): ReactNode {
  const tone = toneOf(props.tone ?? 'info');
  const title = toText(props.title);

  return (
    <div className="mv-callout" role="note" data-node={node.id} data-tone={tone}>
      <Icon path={ICONS[tone]} />
      <div>
        {title && <strong data-prop="title">{title}</strong>}
        <p data-prop="text">{toText(props.text)}</p>
      </div>
    </div>
  );
}
