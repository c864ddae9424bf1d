import { readFile } from 'node:fs/promises';
import { pdfText } from '../test/pdf';
import { importContracts } from './steps/import-contracts';
import { expectFacts, expectTitle, fill, follow, openFromMenu, openSetting, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

const CONTRACTS = [
  'subscriber,name,kind,nip,street,postcode,city,email,contract,plan,term,start,numbers,billed_until',
  'A1,Zakład <b>Próbny</b>,business,9997429252,ul. Mączna 2,80-001,Gdańsk,zaklad@example.com,U1,siptrunk-biz,24,2026-09-01,583000100,2026-09-30',
].join('\n');

test.use({ today: '2026-11-18' });

test('a debtor is warned, charged interest, and unblocked by paying', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await importContracts(page, CONTRACTS);
  await impuls.run(['bill', '2026-10'], '2026-10-01');
  for (const day of ['2026-10-16', '2026-10-24', '2026-11-01', '2026-11-05']) await impuls.run(['daily'], day);
  const balance = async () => JSON.parse(await impuls.run(['balance', 'A1', '--json']));
  expect(await balance()).toMatchObject({ overdue: '170.97', blocked: true });
  const dialog = page.getByRole('dialog');
  const standing = section(page, 'Stan windykacji');

  await test.step('the notice of termination waits for approval', async () => {
    await openFromMenu(page, 'Windykacja');
    await expect(rows(page)).toContainText(/Zakład <b>Próbny<\/b>.*Zawieszenie.*Do zatwierdzenia od 13\.11\.2026/);
    await expect(rows(page)).toContainText('Pismo niewysłane');
    await press(page, 'Zatwierdź');
    await expect(dialog).toContainText('Wcześniejsze pismo jeszcze nie wyszło');
    await press(dialog, 'Pokaż podgląd');
    await expect(rows(dialog)).toContainText(/170,97\szł25\.11\.2026/);
    await press(dialog, 'Zatwierdź');
    await expect(rows(section(page, 'Sprawy'))).toContainText('Rozwiązanie umowyOd 26.11.2026, po zatwierdzeniu');
  });

  await test.step('the demand opens as a PDF that lists the invoice', async () => {
    await follow(page, 'Pisma');
    await expect(rows(page)).toHaveCount(3);
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'W/2026/00001')]);
    const text = await pdfText(await readFile(await download.path()));
    expect(text).toMatch(/Wezwanie do zapłaty.*Zakład <b>Próbny<\/b>.*170,97 zł.*do 23\.10\.2026.*FV\/2026\/10\//);
  });

  await test.step('a promise holds the case', async () => {
    await openFromMenu(page, 'Abonenci');
    await follow(page, /Zakład/);
    await follow(page, 'Szczegóły');
    await expectFacts(standing, { 'Do zapłaty, aby odblokować': /170,97/ });
    await press(standing, 'Obietnica zapłaty');
    await fill(dialog, { 'Zapłaci do': '2026-11-30' });
    await press(dialog, 'Pokaż podgląd');
    await press(dialog, 'Zapisz obietnicę');
    await expectFacts(standing, { Kiedy: 'Obietnica zapłaty do 30.11.2026' });
  });

  await test.step('payment lifts the block at once', async () => {
    await press(standing, 'Wprowadź wpłatę');
    await fill(dialog, { Kwota: '170,97' });
    await press(dialog, 'Zaksięguj wpłatę');
    await expect(standing).toContainText('Abonent nie ma zaległości.');
    expect(await balance()).toMatchObject({ due: '0.00', blocked: false });
  });

  await test.step('the interest note is previewed, then issued', async () => {
    await press(page, 'Wystaw notę odsetkową');
    await press(dialog, 'Pokaż podgląd');
    // 170,97 × 13,75% × 34 / 365 = 2,1898
    await expect(rows(dialog)).toContainText(/16\.10\.2026 – 18\.11\.202634170,97\szł13,75%2,19\szł/);
    await press(dialog, 'Wystaw notę');
    await expectTitle(page, /^Nota obciążeniowa/);
    await expect(page.getByText(/170,97\szł × 13,75% × 34 dni/)).toBeVisible();
  });

  await test.step('staff add a rate, and cannot shorten a statutory period', async () => {
    await page.goto('/dunning/rates');
    const civil = section(page, 'Odsetki ustawowe za opóźnienie');
    await press(civil, 'Dodaj stawkę');
    await fill(dialog, { 'Od dnia': '2026-12-03', 'Stawka roczna': '9,00', Źródło: 'Obwieszczenie' });
    await press(dialog, 'Zapisz');
    await expect(rows(civil).first()).toContainText('03.12.20269,00%Obwieszczenie');

    await openSetting(page, 'Zasady windykacji');
    await fill(page, { 'Dni na zapłatę po wezwaniu': '6' });
    await press(page, 'Zapisz');
    await expect(page.getByText('Od 7 do 180 dni.')).toBeVisible();
  });
});
