import { isIP } from 'node:net';

/**
 * Each proxy adds whoever called it to the end of `X-Forwarded-For`. Only what ours added is believed: anything before
 * it is the client's own writing.
 */
export function clientAddress(peer: string, forwardedFor: string | undefined, proxies: number): string {
  if (proxies === 0) return peer;
  const entry = forwardedFor?.split(',').at(-proxies)?.trim() ?? '';
  // Some proxies add the port.
  const address = entry.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return isIP(address) ? address : peer;
}
