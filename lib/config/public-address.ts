import { isIPv6 } from 'node:net';
import { refuse } from '@/lib/text/refusal';
import { listenAddress } from './environment';

export function configuredOrigin(): string | null {
  const given = process.env.IMPULS_URL;
  if (!given) return null;
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  const text = {
    en: `"${given}" is not the address of a site. Write it as https://impuls.example.com, with no path.`,
    pl: `„${given}” nie jest adresem witryny. Wpisz go jako https://impuls.example.com, bez ścieżki.`,
  };
  return refuse('setting-invalid', text, 'IMPULS_URL');
}

/** Where people open Impuls. Links are made from it, and never from a request, whose headers anyone can write. */
export function publicOrigin(): string {
  const { host, port } = listenAddress();
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return configuredOrigin() ?? `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}

export function isServedOverHttps(): boolean {
  return publicOrigin().startsWith('https:');
}

/** How many proxies stand in front, each adding one address to `X-Forwarded-For`. */
export function proxyCount(): number {
  const given = process.env.IMPULS_PROXIES || '0';
  if (/^\d$/.test(given)) return Number(given);
  const text = {
    en: `"${given}" is not a number of proxies. Use 1 behind a single nginx or Caddy.`,
    pl: `„${given}” nie jest liczbą serwerów pośredniczących. Za jednym nginx lub Caddy podaj 1.`,
  };
  return refuse('setting-invalid', text, 'IMPULS_PROXIES');
}
