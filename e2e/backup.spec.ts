import { launch } from '../test/launch';
import { expectAccessible } from './steps/accessibility';
import { openSetting, rows } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

test('an administrator downloads a backup that restores, and sees when it was taken', async ({
  page,
  impuls,
  request,
}, info) => {
  await setUp(page, impuls.setupLink);
  await openSetting(page, 'Kopie zapasowe');
  await expect(page.getByText('Nie wykonano jeszcze żadnej kopii zapasowej.')).toBeVisible();
  expect((await request.get('/settings/backup/file')).status()).toBe(401);

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Pobierz kopię zapasową' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('backup-2026-11-01.impuls');
  const file = await download.path();

  await page.reload();
  await page.screenshot({ path: info.outputPath('backup.png') });
  await expect(page.getByText('Ostatnią kopię wykonano dzisiaj.')).toBeVisible();
  await expect(rows(page)).toHaveText([/Ola Próbna.*pobrana w przeglądarce/]);
  await expectAccessible(page);

  const restored = await launch(['restore', file], { IMPULS_DATA: info.outputPath('data') }).ended;
  expect(restored).toMatchObject({ status: 0, stderr: expect.stringContaining('Restored') });
});
