import './image.css';
import { type ReactNode, useState } from 'react';
import { resolveUrl } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { httpsOrigin, imageOrigin } from '#shared/resource/image-origins.ts';
import { Icon } from '../parts/icon.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A picture, or its words. It loads only what a host would allow, so the two previews agree. */
export function Image({ node, props }: NodeProps<'Image'>): ReactNode {
  const src = resolveUrl(node.props.src, useRuntime().scope);
  const [failed, setFailed] = useState<string>();
  const origin = httpsOrigin(src);
  const allowed = origin ? origin === imageOrigin(node.props) : src.startsWith('data:image/');
  const { height, fit = 'cover' } = props;
  const alt = toText(props.alt);
  const caption = toText(props.caption);

  return (
    <figure className="mv-image" data-node={node.id}>
      {allowed && failed !== src ? (
        <img
          src={src}
          alt={alt}
          referrerPolicy="no-referrer"
          style={height ? { width: '100%', height, objectFit: fit } : undefined}
          onError={() => setFailed(src)}
        />
      ) : (
        <div className="mv-muted" style={{ minHeight: height }}>
          <Icon size={20} path="M2 3h12v10H2zM2 11l3.5-3.5 3 3 2-2L14 12M10.5 5.8h0" />
          {alt ? `Image unavailable: ${alt}` : 'Image unavailable'}
        </div>
      )}
      {caption && (
        <figcaption className="mv-muted" data-prop="caption">
          {caption}
        </figcaption>
      )}
    </figure>
  );
}
