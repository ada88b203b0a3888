import type { ReactNode } from 'react';
import { resolveUrl } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { isWebUrl } from '#shared/text/web-url.ts';
import { Icon } from '../parts/icon.tsx';
import { useOpenLink } from '../parts/use-open-link.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** Opens a web page through the host. With any other address it is only text. */
export function Link({ node, props }: NodeProps<'Link'>): ReactNode {
  const url = resolveUrl(node.props.url, useRuntime().scope);
  const open = useOpenLink();
  const words = <span data-prop="text">{toText(props.text) || url}</span>;

  return (
    <p data-node={node.id}>
      {isWebUrl(url) ? (
        <a href={url} rel="noreferrer" title={url} onClick={open}>
          {words}
          <Icon size={12} path="M7 13l7-7M8.5 6H14v5.5" />
        </a>
      ) : (
        words
      )}
    </p>
  );
}
