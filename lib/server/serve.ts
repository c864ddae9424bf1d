import path from 'node:path';
import { environmentClock, listenAddress, secret } from '@/lib/config/environment';
import { proxyCount, publicOrigin } from '@/lib/config/public-address';
import { checkSecret } from '@/lib/db/check-secret';
import { type DatabaseServer, withClient, withDatabaseServer } from '@/lib/db/open-database';
import { pdfProcess } from '@/lib/pdf-process/pdf-process';
import { onShutdown } from '@/lib/processes/shutdown';
import { delegatePdfs } from '@/lib/work/offload-pdf';
import { startWorkerProcess } from '@/lib/worker/worker-process';
import { ensurePagesBuilt } from './build-pages';
import { databaseProbe } from './health';
import { listen } from './listen';
import { startPages } from './pages';
import { watchDatabase } from './watch-database';

export interface Service {
  dev?: boolean;
  /** Makes this process's secret the database's. */
  newSecret?: boolean;
  /** Readies the database before anyone can use it, and returns the lines to print under the address. */
  prepare(database: DatabaseServer, origin: string): Promise<string[]>;
}

/** The pages and a worker, until a signal stops them. */
export async function serve(service: Service): Promise<never> {
  const { dev = false } = service;
  // A wrong setting is reported now, not on some page later.
  environmentClock();
  secret();
  publicOrigin();
  proxyCount();
  // The pages change the working folder.
  if (process.env.IMPULS_DATA) process.env.IMPULS_DATA = path.resolve(process.env.IMPULS_DATA);
  const listener = await listen(listenAddress());

  return withDatabaseServer(async (database) => {
    if (!dev) await ensurePagesBuilt();
    const greeting = await service.prepare(database, listener.origin);
    await withClient(database.url, (db) => checkSecret(db, { isNew: service.newSecret }));
    const pdfs = pdfProcess();
    delegatePdfs(pdfs.render);
    onShutdown(pdfs.stop);
    await startPages(listener, database.applicationUrl, dev);
    listener.readyWhen(databaseProbe(database.applicationUrl));
    // Started last, it is stopped first: the pages still answer meanwhile, and say that they are not ready.
    const stopWorker = startWorkerProcess(database.applicationUrl);
    console.log([`Impuls is running at ${listener.origin}`, ...greeting].join('\n'));
    return watchDatabase(database).finally(stopWorker);
  });
}
