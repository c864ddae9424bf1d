import { once } from 'node:events';
import type { Server } from 'node:http';
import { packagePath } from '@/lib/config/package-path';
import { connectPrepared } from '@/lib/db/client';
import { log } from '@/lib/log/log';
import { redactConsole } from '@/lib/log/redact-console';
import { onShutdown } from '@/lib/processes/shutdown';
import { inFrontOf } from './front/front';
import { withSwitchShortcut } from './front/switch-shortcut';
import type { Listener } from './listen';

const FINISH_REQUESTS_MS = 5_000;
/** Opening more in a burst would take longer than waiting for these. */
const SWITCH_CONNECTIONS = 2;

async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close', { signal: AbortSignal.timeout(FINISH_REQUESTS_MS) });
  await closed.catch(() => server.closeAllConnections());
}

/** Runs Next in this process. `dev` compiles pages as they are asked for, and reloads them on change. */
export async function startPages(listener: Listener, databaseUrl: string, dev: boolean): Promise<void> {
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    DATABASE_URL: databaseUrl,
    PORT: String(listener.port),
  });
  // Next's plugins find their files from the working folder.
  process.chdir(packagePath());
  // One request's stray error must not end everyone's server.
  process.removeAllListeners('uncaughtException');
  process.on('uncaughtException', (error) => log.error({ err: error }, 'uncaught error'));
  redactConsole();

  const { default: next } = await import('next');
  const { server, host, port } = listener;
  const app = next({ dev, dir: packagePath(), hostname: host, port, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  const switchDb = connectPrepared(databaseUrl, SWITCH_CONNECTIONS);
  const pages = withSwitchShortcut(switchDb, (request, response) => void handle(request, response));
  listener.answerWith(inFrontOf(pages, dev));
  onShutdown(async () => {
    await drain(server);
    await app.close();
    await switchDb.$disconnect();
  });
}
