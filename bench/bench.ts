import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, Option } from 'commander';
import { createKey } from '@/lib/api/keys';
import type { Context } from '@/lib/audit/context';
import { clockOn } from '@/lib/calendar/clock';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import { withClient, withDatabaseServer } from '@/lib/db/open-database';
import { contractsFile, type DemoContract, madeUpContracts } from '@/lib/demo/contracts-file';
import { Random } from '@/lib/demo/random';
import { SELLER } from '@/lib/demo/scenes/opening';
import { onShutdown, shutDownOnSignals } from '@/lib/processes/shutdown';
import { setSeller } from '@/lib/settings/seller';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { timeBareCopy } from './bare-copy';
import { benchCalls, type Format, FORMATS, writeCalls } from './operator';
import { prepareVisits, visitPages } from './pages';
import { describeRun, milliseconds, printHeader, printRatio, printRow, seconds } from './report';
import { importCalls, medianOf, runImpuls, runScript } from './run-command';
import { percentile, type Server, withServer } from './server';
import { askOnBeat } from './switch';

const PARTS = ['rate', 'import', 'pages'] as const;

interface Bench {
  format: Format;
  random: Random;
  contracts: DemoContract[];
  /** In a month. */
  calls: number;
  /** A path in the scratch folder. */
  at(name: string): string;
}

function setToday(today: IsoDate): Context {
  process.env.IMPULS_TODAY = today;
  return { actor: { name: 'Benchmark' }, clock: clockOn(today) };
}

async function makeCalls({ at, format, random, contracts }: Bench, first: IsoDate, days: number, count: number) {
  await writeCalls(at(`${first}.csv`), format, benchCalls(random, contracts, { first, days, count }));
  return at(`${first}.csv`);
}

/** With the first plan of each price list, three times each; a larger file is rated once. */
async function measureRate({ at, calls }: Bench, file: string): Promise<void> {
  const times = calls > 1_000_000 ? 1 : 3;
  const firstPlans = shippedTariffs().flatMap(({ plans }) => plans[0]?.id ?? []);
  for (const plan of times === 1 ? firstPlans.slice(0, 1) : firstPlans) {
    // Taken again beside each plan, as a shared machine's speed drifts.
    const baseline = await medianOf(times, () => runScript('bench/rewrite.js', [file], at('out')));
    const run = await medianOf(times, () => runImpuls(['rate', '--plan', plan, file], at('out')));
    printRatio(`\`rate\`, ${plan}`, run, baseline.seconds, { times: 4 });
  }
}

async function measureMonth(bench: Bench, db: Database, url: string, month: string): Promise<void> {
  const { at, calls, contracts } = bench;
  await setSeller(db, setToday('2026-11-01'), SELLER);
  writeFileSync(at('contracts.csv'), contractsFile(contracts));
  printRow(
    '`import contracts`',
    describeRun(await runImpuls(['import', 'contracts', at('contracts.csv')], at('out'))),
    '',
  );

  const copy = await timeBareCopy(url, month, bench.format);
  printRatio('`import calls`', await importCalls(month, calls, at('out')), copy, { times: 3, megabytes: 400 });

  const inDay = Math.round(calls / 30);
  const importDay = async (day: IsoDate) => importCalls(await makeCalls(bench, day, 1, inDay), inDay, at('out'));
  const [intoFull, intoEmpty] = [await importDay('2026-10-31'), await importDay('2026-11-01')];
  const ratio = `${describeRun(intoFull)}: ${(intoFull.seconds / intoEmpty.seconds).toFixed(1)} ×`;
  printRow('One more day into a full month', ratio, `${seconds(intoEmpty.seconds)} into an empty one`);

  const billing = await runImpuls(['bill', '2026-11'], at('out'));
  if ((await db.document.count()) < contracts.length / 2) throw new Error(readFileSync(at('out'), 'utf8'));
  printRatio('`bill`', billing, copy, { times: 2 });
  printRow('`check`', describeRun(await runImpuls(['check'], at('out'))), '');
}

/** What the bill run and the start of the server set off is not what is measured. */
async function waitForJobs(db: Database): Promise<void> {
  const due = () => db.$queryRaw<unknown[]>`SELECT 1 FROM graphile_worker.jobs WHERE run_at <= now() LIMIT 1`;
  do await sleep(2_000);
  while ((await due()).length > 0);
}

async function measurePages(bench: Bench, db: Database, context: Context, server: Server): Promise<void> {
  const { at, calls, contracts, random } = bench;
  const visits = await prepareVisits(db, context, random, contracts);
  const nextMonth = await makeCalls(bench, '2026-11-02', 9, calls);
  await waitForJobs(db);
  await visitPages(server, visits, (rounds) => rounds < 20);

  let isImporting = true;
  const importing = importCalls(nextMonth, calls, at('out')).finally(() => (isImporting = false));
  const [busy, run] = await Promise.all([visitPages(server, visits, () => isImporting), importing]);
  await waitForJobs(db);
  for (const [name, times] of await visitPages(server, visits, (rounds) => rounds < 100)) {
    const [idle, during] = [percentile(times, 95), percentile(busy.get(name) ?? [], 95)];
    const measured = `${milliseconds(idle)}; ${milliseconds(during)} during an import`;
    printRow(`p95 of the ${name}`, measured, '', '200 ms', idle < 200 && during < 200);
  }
  printRow('That import, into a month already begun', describeRun(run), '');

  const authorization = `Bearer ${await createKey(db, context, { name: 'Benchmark', scopes: ['switch'] })}`;
  const question = () =>
    `/api/v1/switch/authorize?from=${random.pick(random.pick(contracts).numbers)}&to=601${random.digits(6)}`;
  await askOnBeat(server, 5, question, { authorization });
  const p99 = percentile(await askOnBeat(server, 30, question, { authorization }), 99);
  const bare = percentile(await askOnBeat(server, 10, () => '/healthz'), 99);
  printRow(
    "p99 of the switch's question",
    milliseconds(p99),
    `${milliseconds(bare)} for the health route`,
    '20 ms',
    p99 < 20,
  );
}

export async function runBench(args: string[]): Promise<void> {
  const { scale, format, parts } = new Command('npm run bench --')
    .option('--scale <times>', 'times 10,000 contracts and 1,000,000 calls a month', Number, 1)
    .addOption(new Option('--format <format>', 'of the call files').choices(Object.keys(FORMATS)).default('impuls'))
    .addOption(new Option('--parts <parts...>', '`pages` includes `import`').choices(PARTS).default(PARTS))
    .parse(args, { from: 'user' })
    .opts<{ scale: number; format: Format; parts: (typeof PARTS)[number][] }>();

  shutDownOnSignals();
  const folder = mkdtempSync(path.join(tmpdir(), 'impuls-bench-'));
  const cleanUp = onShutdown(async () => rmSync(folder, { recursive: true, force: true }));
  // Never the operator's own database.
  Object.assign(process.env, { IMPULS_DATA: path.join(folder, 'data'), DATABASE_URL: '' });
  try {
    const random = new Random(1);
    const contracts = madeUpContracts(random, Math.round(10_000 * scale), '2026-10-01', '2026-10-01');
    const calls = Math.round(1_000_000 * scale);
    const bench = { format, random, contracts, calls, at: (name: string) => path.join(folder, name) };
    const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
    console.log(
      `${contracts.length} contracts, ${calls} calls a month as ${format}; ${machine}, Node ${process.version}\n`,
    );
    printHeader();
    const month = await makeCalls(bench, '2026-10-01', 30, calls);
    await runImpuls(['--version'], bench.at('out'));
    if (parts.includes('rate')) await measureRate(bench, month);
    if (!parts.includes('import') && !parts.includes('pages')) return;

    await withDatabaseServer(({ url }) =>
      withClient(url, async (db) => {
        await measureMonth(bench, db, url, month);
        if (!parts.includes('pages')) return;
        const context = setToday('2026-11-10');
        await withServer(bench.at('server.log'), (server) => measurePages(bench, db, context, server));
      }),
    );
  } finally {
    await cleanUp();
  }
}
