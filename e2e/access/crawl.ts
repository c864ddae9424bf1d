import { addressOf, findEntryPoints } from '../../test/entry-points';
import type { Visitor } from './visitor';

/** The addresses of a route group's pages or routes, with `*` for each parameter; the most exact first. */
export function patternsOf(group: string, kind: 'page' | 'route'): string[] {
  return findEntryPoints()
    .filter((entry) => entry.kind === kind && entry.file.startsWith(group))
    .map((entry) => addressOf(entry, '*'))
    .sort((a, b) => a.split('*').length - b.split('*').length);
}

const matching = (patterns: string[], { pathname }: URL) =>
  patterns.find((pattern) => new RegExp(`^${pattern.replaceAll('*', '[^/]+')}$`).test(pathname));

/** Two addresses are one view when they differ only in which row, month or page they name. */
function viewOf(pattern: string, { searchParams }: URL): string {
  const choices = [...searchParams].filter(([, value]) => /^[a-z_-]+$/.test(value));
  return [pattern, ...choices.slice(0, 1).map((choice) => choice.join('='))].join('?');
}

export function visibleText(html: string): string {
  return html.replace(/<(script|style)\b.*?<\/\1>/gs, '').replace(/<[^>]*>/g, ' ');
}

function linksIn(html: string, base: URL): URL[] {
  return [...html.matchAll(/<a\s[^>]*?href="([^"#]+)/g)]
    .map(([, href]) => new URL(href.replaceAll('&amp;', '&'), base))
    .filter(({ origin }) => origin === base.origin);
}

/** Follows links by plain requests, and gives an address for each view and each download that it came to. */
export async function crawl(visitor: Visitor, group: string, starts: string[]) {
  const [pages, routes] = [patternsOf(group, 'page'), [...patternsOf(group, 'route'), '/api/v1/openapi.json']];
  const views = new Map(starts.map((address) => [address.split('?')[0], address]));
  const downloads = new Map<string, string>();
  const links = new Set<string>();
  const faults: string[] = [];

  for (const address of views.values()) {
    const { status, text } = await visitor.ask(address);
    if (status !== 200 || !text.includes('<h1')) faults.push(`${address} answers ${status}, or has no heading`);
    const slip = /.{0,40}(undefined|NaN|\[object )/.exec(visibleText(text));
    if (slip) faults.push(`${address} shows ${slip[0]}`);

    for (const url of linksIn(text, new URL(address, visitor.site))) {
      const [pattern, download, link] = [matching(pages, url), matching(routes, url), url.pathname + url.search];
      links.add(link);
      if (download) downloads.set(download, downloads.get(download) ?? link);
      else if (!pattern) faults.push(`${address} links to ${url.pathname}, which is no page`);
      else if (!views.has(viewOf(pattern, url))) views.set(viewOf(pattern, url), link);
    }
  }
  return { views, downloads, links, faults };
}
