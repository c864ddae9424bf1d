import { type ServerAction, serverAction } from './build';

/** Someone who speaks plain HTTP to Impuls, in English, and keeps its cookies. Redirects are not followed. */
export class Visitor {
  constructor(
    readonly site: string,
    private cookie = '',
  ) {}

  static async signedIn(site: string, { email, password }: { email: string; password: string }) {
    const visitor = new Visitor(site);
    const { headers, text } = await visitor.call(serverAction('sign-in/actions.ts enterPassword'), { email, password });
    visitor.cookie = headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
    if (!visitor.cookie) throw new Error(`${email} was not signed in: ${text}`);
    return visitor;
  }

  async ask(address: string, { headers, ...init }: RequestInit = {}) {
    const all = { 'Accept-Language': 'en', Cookie: this.cookie, ...headers };
    const response = await fetch(new URL(address, this.site), { redirect: 'manual', headers: all, ...init });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  /** As the page's script would. `errors` are the sentences of a refusal. */
  async call({ id, address }: ServerAction, input: unknown, headers = {}) {
    const answer = await this.ask(address, {
      method: 'POST',
      headers: { 'Next-Action': id, Origin: this.site, ...headers },
      body: JSON.stringify([input]),
    });
    const refusal = /^\w+:(\{"ok":false.*)$/m.exec(answer.text)?.[1];
    const errors: string[] | undefined = refusal ? JSON.parse(refusal).errors.map(({ message }) => message) : undefined;
    return { ...answer, errors };
  }

  /** As a click on a link would: the layout in the folder `layout` is said to be there already, and does not run. */
  navigate(address: string, layout: string) {
    const segments = ['', ...layout.split('/'), 'elsewhere'];
    const tree = segments.reduceRight<unknown>((children, segment) => [segment, { children }], ['__PAGE__', {}]);
    const headers = { RSC: '1', 'Next-Router-State-Tree': encodeURIComponent(JSON.stringify(tree)) };
    return this.ask(address, { headers, redirect: 'follow' });
  }
}

/** A few at a time, so that the server works while the test waits. */
export async function forEachOf<Item>(items: Item[], work: (item: Item) => Promise<void>) {
  const queue = items.values();
  const drain = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all([drain(), drain(), drain()]);
}
