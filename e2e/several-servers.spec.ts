import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import pg from 'pg';
import { launch } from '../test/launch';
import { pdfText } from '../test/pdf';
import { CONTRACTS } from './steps/files';
import { chooseFile, expectFacts, expectTitle, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

/** What an import of calls holds while it stores them. */
const RATING_LOCK = `${0x696d70}, 1`;

async function picture(page: Page, name: string) {
  const folder = process.env.IMPULS_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `servers-${name}.png`) });
}

test('two servers share a database, and say so when long work is in the way', async ({ page, impuls }) => {
  const read = (file: string) => readFileSync(path.join(impuls.data, file), 'utf8').trim();
  const port = read('database/cluster/postmaster.pid').split('\n')[3];
  const url = `postgresql://impuls:${read('database/password')}@127.0.0.1:${port}/impuls`;
  const importing = new pg.Client(url);
  await importing.connect();
  await setUp(page, impuls.setupLink);

  const settings = { DATABASE_URL: url, IMPULS_SECRET: read('secret'), IMPULS_TODAY: '2026-11-01', PORT: '0' };
  const second = launch(['serve'], { ...settings, IMPULS_DATA: '/dev/null/none' });
  try {
    const [, origin] = await second.waitFor(/Impuls is running at (\S+)\n/);
    const ready = async () => (await fetch(`${origin}/readyz`)).status;
    expect(await ready()).toBe(200);

    await test.step('a file uploaded to one server is followed and confirmed on the other', async () => {
      await importing.query(`SELECT pg_advisory_lock(${RATING_LOCK})`);
      await page.goto('/subscribers/import');
      await chooseFile(page, 'Plik z umowami', 'umowy.csv', CONTRACTS);
      await press(page, 'Sprawdź plik');
      await expect(section(page, 'W toku')).toBeVisible();
      await page.goto(`${origin}/subscribers/import`);
      await expect(section(page, 'W toku')).toBeVisible();
      await picture(page, 'progress');
      await importing.query(`SELECT pg_advisory_unlock(${RATING_LOCK})`);
      await expect(section(page, 'umowy.csv')).toContainText('Umowy do dodania: 2.');
      await picture(page, 'checked');
      await press(page, 'Importuj');
      await expectTitle(page, 'Abonenci');
    });

    await test.step('during an import a preview is shown, and the change says that it waits', async () => {
      await importing.query(`SELECT pg_advisory_lock(${RATING_LOCK})`);
      const [{ id }] = (await importing.query(`SELECT id FROM "Contract" WHERE ref = 'U1'`)).rows;
      await page.goto(`${origin}/contracts/${id}`);
      await press(page, 'Zamów dodatek');
      const dialog = page.getByRole('dialog');
      await dialog.getByRole('combobox').selectOption('virtual-fax');
      await press(dialog, 'Pokaż koszt');
      await expect(section(page, 'Podgląd')).toContainText('zł');
      await dialog.locator('button[type=submit]').click();
      const waiting = page.getByText('Czekamy na koniec importu lub wyceny połączeń.');
      await expect(waiting).toBeVisible();
      await picture(page, 'waiting');
      await importing.query(`SELECT pg_advisory_unlock(${RATING_LOCK})`);
      await expect(rows(section(page, 'Dodatki i pakiety'))).toHaveCount(1);
      await expect(waiting).toBeHidden();
    });

    await test.step('a run names its workers, and its PDFs come from another process', async () => {
      await openFromMenu(page, 'Zamknięcie miesiąca');
      await press(page, 'Pokaż podgląd');
      await press(page, 'Wystaw faktury');
      await press(page.getByRole('dialog'), 'Wystaw faktury');
      await expectFacts(section(page, '4. Wystawienie'), { Wystawiono: '2' });
      await page.goto(`${origin}/bill-runs/1`);
      await picture(page, 'run');
      await expect(rows(section(page, 'Podział pracy')).getByRole('cell')).toHaveText([/:\d+$/, '1', '2']);
      await follow(page, 'FV/2026/11/0001');
      const pdf = await page.request.get(await page.getByRole('link', { name: 'Pobierz PDF' }).evaluate((a) => a.href));
      expect(await pdfText(await pdf.body())).toContain('FV/2026/11/0001');
    });

    await test.step('a server that is stopping is not ready, and answers until its jobs end', async () => {
      await importing.query('BEGIN; LOCK TABLE "Download"');
      // More jobs than one server has places for.
      const queueing = new pg.Client(url);
      await queueing.connect();
      await queueing.query(
        `SELECT graphile_worker.add_job('make-download', '{"downloadId": 1}') FROM generate_series(1, 4)`,
      );
      const held = `SELECT count(DISTINCT locked_by)::int FROM graphile_worker.jobs WHERE task_identifier = 'make-download'`;
      await expect.poll(async () => (await queueing.query(held)).rows).toEqual([{ count: 2 }]);
      await queueing.end();
      second.child.kill();
      await expect.poll(ready).toBe(503);
      expect((await page.goto(`${origin}/subscribers`))?.status()).toBe(200);
      await importing.query('COMMIT');
      expect(await second.stop()).toMatchObject({ status: 0 });
    });
    expect(second.output.stderr).toContain('"route":"/contracts/*","status":200');
    expect(second.output.stderr).not.toContain('"level":"error"');
  } finally {
    await second.stop();
    await importing.end();
  }
});
