import './markdown.css';
import { type ReactNode, useMemo } from 'react';
import { toText } from '#shared/json.ts';
import { markdownHtml } from '../parts/markdown-html.ts';
import { useOpenLink } from '../parts/use-open-link.ts';
import type { NodeProps } from '../runtime/context.ts';

/** Formatted text, whose links open through the host. */
export function Markdown({ node, props }: NodeProps<'Markdown'>): ReactNode {
  const text = toText(props.text);
  const html = useMemo(() => ({ __html: markdownHtml(text) }), [text]);

  return (
    // biome-ignore lint/a11y: the click comes from a link inside, by mouse or by Enter
    <div className="mv-markdown" data-node={node.id} onClick={useOpenLink()} dangerouslySetInnerHTML={html} />
  );
}
