import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { nextBill } from '@/lib/billing/next-bill';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { orderAddon } from '@/lib/contracts/order-addon';
import { inTransaction, rehearse } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { documentMessages } from '@/lib/delivery/document-message';
import { issueArrearsStatement } from '@/lib/dunning/issue-arrears-statement';
import { loadLimits } from '@/lib/limits/contract-limits';
import { setContractLimits } from '@/lib/limits/set-contract-limits';
import { formatMoney, money } from '@/lib/money/money';
import { loadGlossary } from '@/lib/overview/glossary';
import { bookHandPayment } from '@/lib/payments/book-hand-payment';
import { carryOutRequest, declineRequest } from '@/lib/requests/close-request';
import { MOST_WAITING } from '@/lib/requests/file-request';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { listTimeline } from '@/lib/subscribers/list-timeline';
import { BUSINESS, operatorInKsef } from '@/test/ksef/operator';
import { addCalls, bill, contextOn, operatorWith, SELLER } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { loadAmountDue } from './amount-due';
import { findOwnDocument, listBills } from './bills';
import { listBlocks } from './blocks';
import { explainOwnCall, listOwnCalls } from './calls';
import { fileComplaint, findOwnComplaint, listOwnComplaints } from './complaints';
import { findOwnContract, listOwnContracts } from './contracts';
import { changeContact, loadOwnDetails } from './details';
import { explainBill } from './explain-bill';
import { askForPrintedCopy, findOwnItemisedBill, quotePrintedCopy } from './itemised';
import { findOwnNoticeFile, listOwnNotices } from './notices';
import { listPacks, orderPack, quotePack } from './packs';
import { listOwnPayments } from './payments';
import { askAboutPlan, findCheaperPlans } from './plans';
import { findPremiumSettings, setPremiumChoice } from './premium';
import { listOwnRequests, sendMessage, withdrawOwnRequest } from './requests';
import { askForSenderId, quoteSenderId } from './sender-ids';
import { estimateNextBill, listMonthCosts, loadOwnMonth } from './usage';

const TODAY = '2026-11-05';
const context = contextOn(TODAY);
const late = contextOn('2026-11-25');
const AGENT = { role: 'agent' };

// Subscriber n has contract n. The fourth took over the number that the third gave up.
const FIRM = { subscriberId: 1, contractId: 1 };
const HOME = { subscriberId: 2, contractId: 2 };
const FORMER = { subscriberId: 3, contractId: 3 };
const HEIR = { subscriberId: 4, contractId: 4 };

let db;
let ids;

/** Leaves the shared database as it was. */
const trying = (work) => () => rehearse(db, work);
const pay = (tx, subscriberId, amount) =>
  bookHandPayment(tx, context, { subscriberId, amount: money(amount), paidOn: TODAY, title: 'Tajne' });
const note = (message, topic = 'other') => ({ topic, contractId: null, message });
const latestRequest = async (tx, subscriberId) => (await listOwnRequests(tx, subscriberId)).rows[0];

beforeAll(async () => {
  const settled = { start: '2026-09-01', billed_until: '2026-09-30' };
  db = await operatorWith(
    { plan: 'callex-cloud', term: '24', ...settled },
    { plan: 'szafirowy-30', kind: 'consumer', name: 'Jan Przykładny', access: 'analog', ...settled },
    { plan: 'sekundowy', numbers: '583000009', end: '2026-10-15', ...settled },
    { plan: 'sekundowy', numbers: '583000009', start: '2026-10-16' },
  );
  await bill(db, '2026-10');
  await addCalls(
    db,
    ['2026-10-05 10:00:00', '601000001', 600],
    ['2026-10-05 11:00:00', '583111111', 120, { from: '583000002' }],
    ['2026-10-06 11:00:00', '583111111', 1800, { from: '583000002' }],
    ['2026-10-07 11:00:00', '112', 60, { from: '583000002' }],
    ['2026-10-07 12:00:00', '601000002', 0, { from: '583000002' }],
    ['2026-10-10 10:00:00', '601000003', 60, { from: '583000009' }],
    ['2026-10-20 10:00:00', '601000004', 60, { from: '583000009' }],
    ['2026-11-02 11:00:00', '583111111', 600, { from: '583000002' }],
  );
  const invoices = await bill(db, '2026-11');
  await sendMessage(db, context, 1, note('Pytanie'));
  await issueArrearsStatement(db, context, 1);
  ids = {
    invoice: invoices.find(({ subscriberId }) => subscriberId === 1).id,
    homeInvoice: invoices.find(({ subscriberId }) => subscriberId === 2).id,
    call: (await listOwnCalls(db, 1, { page: 1 })).rows[0],
    complaint: await fileComplaint(db, context, 1, { description: 'Trzaski', documentId: null, disputed: null }),
    request: (await latestRequest(db, 1)).id,
    notice: (await listOwnNotices(db, 1)).rows[0].id,
    plan: (await findCheaperPlans(db, TODAY, FIRM)).comparison.cheaper[0].planId,
  };
});

describe('the firm’s ids', () => {
  const contract = (subscriberId) => ({ subscriberId, contractId: FIRM.contractId });
  const pack = (who) => ({ ...contract(who), packId: 'minutes-pl-1000', revision: 1 });
  const copy = (who) => ({ ...contract(who), month: '2026-10' });

  test.each(
    Object.entries({
      findOwnDocument: (who) => findOwnDocument(db, who, ids.invoice),
      explainBill: (who) => explainBill(db, TODAY, who, ids.invoice),
      findOwnNoticeFile: (who) => findOwnNoticeFile(db, who, ids.notice),
      explainOwnCall: (who) => explainOwnCall(db, who, ids.call),
      findOwnComplaint: (who) => findOwnComplaint(db, TODAY, who, ids.complaint),
      findOwnContract: (who) => findOwnContract(db, TODAY, contract(who)),
      listPacks: (who) => listPacks(db, TODAY, contract(who)),
      findPremiumSettings: (who) => findPremiumSettings(db, TODAY, contract(who)),
      findCheaperPlans: (who) => findCheaperPlans(db, TODAY, contract(who)),
    }),
  )('give %s something for the firm, and nothing for another', async (_, query) => {
    expect(await query(1)).not.toBeNull();
    expect(await query(2)).toBeNull();
  });

  test.each(
    Object.entries({
      quotePack: (tx, who) => quotePack(tx, context, pack(who)),
      orderPack: (tx, who) => orderPack(tx, context, pack(who)),
      quoteSenderId: (tx, who) => quoteSenderId(tx, context, { ...contract(who), name: 'Zaklad' }),
      askForSenderId: (tx, who) => askForSenderId(tx, context, { ...contract(who), name: 'Zaklad' }),
      quotePrintedCopy: (tx, who) => quotePrintedCopy(tx, TODAY, copy(who)),
      askForPrintedCopy: (tx, who) => askForPrintedCopy(tx, context, copy(who)),
      askAboutPlan: (tx, who) => askAboutPlan(tx, context, { ...contract(who), planId: ids.plan, message: null }),
      setPremiumChoice: (tx, who) => setPremiumChoice(tx, context, { ...contract(who), threshold: 0, isBarred: true }),
      sendMessage: (tx, who) => sendMessage(tx, context, who, { ...note('Proszę', 'unblock'), contractId: 1 }),
      withdrawOwnRequest: (tx, who) => withdrawOwnRequest(tx, context, who, ids.request),
      fileComplaint: (tx, who) =>
        fileComplaint(tx, context, who, { description: 'Za drogo', documentId: ids.invoice, disputed: null }),
    }),
  )('let the firm %s, and refuse another', async (_, act) => {
    await rehearse(db, (tx) => act(tx, 1));
    expect(await refusalCode(act(db, 2))).toBe('not-found');
  });

  test(
    'are in none of another’s lists',
    trying(async (tx) => {
      await pay(tx, 1, '10');
      await imposeRestriction(tx, context, FIRM, { kind: 'outgoing_blocked', cause: 'burst' });
      const counts = async (who) => [
        (await listOwnNotices(tx, who)).rows.length,
        (await listOwnPayments(tx, who)).rows.length,
        (await listOwnRequests(tx, who)).rows.length,
        (await listOwnComplaints(tx, TODAY, who)).rows.length,
        (await listBlocks(tx, TODAY, who)).length,
      ];
      expect(await counts(1)).toEqual([1, 1, 1, 1, 1]);
      expect(await counts(2)).toEqual([0, 0, 0, 0, 0]);
      expect((await listOwnContracts(tx, TODAY, 2)).map(({ ref }) => ref)).toEqual(['U2']);
      const theirs = await tx.document.findMany({ where: { subscriberId: 2 }, orderBy: { id: 'desc' } });
      expect((await listBills(tx, TODAY, 2)).rows.map(({ id }) => id)).toEqual(theirs.map(({ id }) => id));
    }),
  );
});

test('a number that changed hands shows each holder only their own calls', async () => {
  const called = async ({ subscriberId }) => {
    const { rows } = await listOwnCalls(db, subscriberId, { number: '583000009', page: 1 });
    const { contracts } = await findOwnItemisedBill(db, TODAY, subscriberId, '2026-10');
    return [rows.map(({ toNumber }) => toNumber), contracts.flatMap(({ calls }) => calls.map(({ to }) => to))];
  };
  expect(await called(FORMER)).toEqual([['601000003'], ['601000003']]);
  expect(await called(HEIR)).toEqual([['601000004'], ['601000004']]);
  expect(await findOwnItemisedBill(db, TODAY, HEIR.subscriberId, '2026-11')).toBeNull();
  expect(await refusalCode(setPremiumChoice(db, context, { ...FORMER, threshold: 0 }))).toBe('contract-ended');
});

test('a call’s working adds up to its price, and unanswered and emergency calls are left out', async () => {
  const { rows } = await listOwnCalls(db, 2, { from: '2026-10-01', until: '2026-10-31', page: 1 });
  expect(rows.map(({ reason }) => reason)).toEqual(['partBundle', 'bundle']);
  expect((await listOwnCalls(db, 2, { paid: true, page: 1 })).rows).toEqual([rows[0]]);
  const { working, vat, gross } = await explainOwnCall(db, 2, rows[0]);
  expect(gross.gt(0)).toBe(true);
  expect(working.filter(({ amount }) => amount?.decimalPlaces() > 2)).toEqual([]);
  expect(working.reduce((all, { amount }) => all.plus(amount ?? 0), vat)).toEqual(gross);
  const months = await listMonthCosts(db, TODAY, 2);
  expect(months.map(({ month, gross: cost }) => [month, cost.toFixed(2)])).toEqual([
    ['2026-10', gross.toFixed(2)],
    ['2026-11', '0.00'],
  ]);
  expect((await loadOwnMonth(db, 2, '2026-11')).bundles).toMatchObject([{ size: 1800, used: 600 }]);
  const { comparison } = await explainBill(db, TODAY, 2, ids.homeInvoice);
  expect(comparison.causes).toEqual([{ part: 'usage', difference: comparison.difference, added: [], dropped: [] }]);
  expect(comparison.difference.minus(gross).abs().lte('0.01')).toBe(true);
});

test(
  'the payment code asks for what is left, and for nothing once the account is in credit',
  trying(async (tx) => {
    const [november, october] = (await listBills(tx, TODAY, 2)).rows;
    expect(await loadAmountDue(tx, TODAY, 2)).toMatchObject({
      due: october.gross.plus(november.gross),
      overdue: october.gross,
      lateSince: october.dueOn,
      nextDueOn: november.dueOn,
      transfer: { title: `${october.number}, ${november.number}` },
    });

    expect((await explainBill(tx, TODAY, 2, november.id)).owedBesides).toEqual(october.gross);

    await pay(tx, 2, october.gross.plus(november.gross).minus('12.34').toFixed(2));
    const qr = `${SELLER.nip}|PL|${SELLER.account}|001234|Telefonia Przykładow|${november.number}|||`;
    expect((await loadAmountDue(tx, TODAY, 2)).transfer.qr).toBe(qr);
    expect((await explainBill(tx, TODAY, 2, november.id)).transfer.qr).toBe(qr);

    await pay(tx, 2, '20');
    expect(await loadAmountDue(tx, TODAY, 2)).toMatchObject({ due: money('-7.66'), transfer: null, nextDueOn: null });
    expect(await explainBill(tx, TODAY, 2, november.id)).toMatchObject({ state: 'settled', transfer: null });
    expect(JSON.stringify(await listOwnPayments(tx, 2))).not.toContain('Tajne');
  }),
);

test('a bill’s lines and bundles have English names, also inside a correction’s words', async () => {
  const { document } = await explainBill(db, TODAY, 2, ids.homeInvoice);
  const glossary = await loadGlossary(db, 2, document.lines);
  const english = document.lines.map(({ description }) => glossary(description).en);
  expect(english).toEqual([expect.stringMatching(/^Subscription /), 'Calls: October 2026']);
  expect(glossary(document.usage[0].bundles[0].name)).toBeDefined();
  expect(glossary('Połączenia: październik 2026: było 2,00 zł, powinno być 1,00 zł').en).toBe('Calls: October 2026');
  expect(glossary('Naprawa gniazdka')).toBeUndefined();
});

test(
  'a higher bill names the fee that is new, and its e-mail asks only for the rest and leads to the portal',
  trying(async (tx) => {
    vi.stubEnv('IMPULS_URL', 'https://impuls.example.com');
    onTestFinished(() => void vi.unstubAllEnvs());
    const login = { email: 'firma@example.com', name: 'Firma', role: 'subscriber', passwordHash: 'x' };
    await tx.user.create({ data: { ...login, subscriberId: 1, createdAt: new Date() } });
    await pay(tx, 1, (await loadAmountDue(tx, TODAY, 1)).due.plus('10').toFixed(2));
    await orderPack(tx, context, { ...FIRM, revision: 1, packId: 'minutes-pl-1000' });
    const [firm, home] = await bill(tx, '2026-12');
    const { comparison, transfer } = await explainBill(tx, '2026-12-01', 1, firm.id);
    expect(comparison.causes.find(({ part }) => part === 'fees').added.map(({ description }) => description)).toContain(
      'Pakiet 1000 minut w Polsce',
    );

    const messages = await documentMessages(tx, [firm.id, home.id]);
    expect(transfer.amount).toEqual(money(firm.gross).minus('10'));
    expect(messages.get(firm.id).text).toContain(`Kwota: ${formatMoney(transfer.amount)}`);
    expect(messages.get(firm.id).text).toContain(`https://impuls.example.com/portal/bills/${firm.id}`);
    expect(messages.get(home.id).text).not.toContain('/portal');
  }),
);

test('an invoice is not offered until KSeF has numbered it', async () => {
  const operator = await operatorInKsef([BUSINESS]);
  const [{ id }] = await bill(operator.db, '2026-11', '2026-11-02');
  const offered = async () => [
    !(await listBills(operator.db, TODAY, 1)).rows[0].isHeld,
    (await findOwnDocument(operator.db, 1, id)) !== null,
  ];
  expect(await offered()).toEqual([false, false]);
  await operator.send();
  expect(await offered()).toEqual([true, true]);
  const { ksefNumber } = await operator.db.ksefInvoice.findFirst();
  const { title, qr } = (await loadAmountDue(operator.db, TODAY, 1)).transfer;
  expect([title, qr.split('|')[5]]).toEqual([`FV/2026/11/0001, ${ksefNumber}`, 'FV/2026/11/0001']);
});

test(
  'a pack costs what was shown, and is ordered once',
  trying(async (tx) => {
    await pay(tx, 1, '5000');
    const { packs, revision } = await listPacks(tx, TODAY, FIRM);
    expect(packs.find(({ id }) => id === 'minutes-pl-1000').monthly.toFixed(2)).toBe('86.10');
    const order = { ...FIRM, revision, packId: 'minutes-pl-1000' };
    const quote = await quotePack(tx, context, order);
    expect([quote.monthly.toFixed(2), quote.from]).toEqual(['86.10', TODAY]);
    expect(await orderPack(tx, context, order)).toBe('ordered');
    expect((await nextBill(tx, TODAY, 1)).gross).toEqual(quote.nextBill.after);
    expect(await refusalCode(orderPack(tx, context, order))).toBe('contract-changed');
    expect(await refusalCode(orderPack(tx, context, { ...order, packId: 'user' }))).toBe('pack-not-offered');
  }),
);

test(
  'a pack that is paid for each user shows its whole price, and only to a contract that may have it',
  trying(async (tx) => {
    const offered = async () => (await listPacks(tx, TODAY, FIRM)).packs.find(({ id }) => id === 'no-limit');
    expect(await offered()).toBeUndefined();
    await orderAddon(tx, context, FIRM, { addonId: 'user', quantity: 6 });
    expect((await offered()).monthly.toFixed(2)).toBe('287.82');
    await orderAddon(tx, context, FIRM, { addonId: 'agent' });
    expect(await offered()).toBeUndefined();
  }),
);

test(
  'a debtor’s pack waits for an agent, who carries it out once',
  trying(async (tx) => {
    expect(await orderPack(tx, context, { ...FIRM, revision: 1, packId: 'minutes-pl-1000' })).toBe('requested');
    expect((await loadHistory(tx, { id: 1 })).addons).toEqual([]);
    const { id } = await latestRequest(tx, 1);
    const byBilling = rehearse(tx, () => carryOutRequest(tx, late, { id, answer: null, by: { role: 'billing' } }));
    expect(await refusalCode(byBilling)).toBe('request-not-yours');

    await carryOutRequest(tx, late, { id, answer: 'Włączony', by: AGENT });
    expect((await loadHistory(tx, { id: 1 })).addons).toMatchObject([
      { addonId: 'minutes-pl-1000', from: '2026-11-25' },
    ]);
    expect(await latestRequest(tx, 1)).toMatchObject({ status: 'done', answer: 'Włączony' });
    expect((await tx.mail.findFirst({ orderBy: { id: 'desc' } })).text).toContain('Włączony');
    expect((await listTimeline(tx, 1)).rows.map(({ summary }) => summary.en)).toContain(
      'Request carried out: 1000 minutes in Poland',
    );
    expect(await refusalCode(declineRequest(tx, late, { id, answer: 'Nie' }))).toBe('request-closed');
    expect(await refusalCode(withdrawOwnRequest(tx, late, 1, id))).toBe('request-closed');
  }),
);

test(
  'a printed itemised bill shows its fee first, and is charged when it is sent, once',
  trying(async (tx) => {
    const copy = { ...HOME, month: '2026-10' };
    expect((await quotePrintedCopy(tx, TODAY, copy)).toFixed(2)).toBe('6.05');
    await askForPrintedCopy(tx, context, copy);
    expect(await refusalCode(askForPrintedCopy(tx, context, copy))).toBe('request-repeated');
    expect(await tx.purchase.count()).toBe(0);
    await carryOutRequest(tx, context, { id: (await latestRequest(tx, 2)).id, answer: null, by: AGENT });
    expect(await tx.purchase.count({ where: { contractId: 2 } })).toBe(1);
    expect((await quotePrintedCopy(tx, TODAY, copy)).isZero()).toBe(true);
  }),
);

test(
  'a sender name is active once an agent agrees, and a taken one does not name its holder',
  trying(async (tx) => {
    await askForSenderId(tx, context, { ...FIRM, name: ' Zaklad ' });
    expect((await findOwnContract(tx, TODAY, FIRM)).senderIds).toEqual([]);
    await carryOutRequest(tx, context, { id: (await latestRequest(tx, 1)).id, answer: null, by: AGENT });
    expect((await findOwnContract(tx, TODAY, FIRM)).senderIds).toMatchObject([{ name: 'Zaklad', state: 'active' }]);
    await expect(askForSenderId(tx, context, { ...FIRM, name: 'zaklad' })).rejects.toThrow(
      /^name: This name is taken, or too like a protected one. Choose another.$/,
    );
  }),
);

test(
  'premium settings leave the operator’s blocks and credit limit alone',
  trying(async (tx) => {
    await setContractLimits(tx, context, HOME, { creditLimit: money('300'), premiumThreshold: 35, burstAmount: null });
    await imposeRestriction(tx, context, HOME, { kind: 'outgoing_blocked', cause: 'request', note: 'Tajne' });
    await imposeRestriction(tx, context, HOME, { kind: 'premium_barred', cause: 'burst' });
    const blocks = await listBlocks(tx, TODAY, 2);
    expect(blocks).toHaveLength(2);
    expect(JSON.stringify(blocks)).not.toContain('Tajne');

    for (const choice of [
      { threshold: 100, isBarred: true, isDefaultBarOff: true },
      { threshold: 200, isBarred: false, isDefaultBarOff: false },
      { threshold: 200, isBarred: true, isDefaultBarOff: true },
    ]) {
      await setPremiumChoice(tx, context, { ...HOME, ...choice, creditLimit: money('9999') });
      expect(await findPremiumSettings(tx, TODAY, HOME)).toMatchObject(choice);
    }
    expect(await listBlocks(tx, TODAY, 2)).toEqual(blocks);
    expect((await loadLimits(tx, [2]))(2).creditLimit.toFixed(2)).toBe('300.00');
    expect(await refusalCode(setPremiumChoice(tx, context, { ...HOME, threshold: 5000 }))).toBe(
      'threshold-not-offered',
    );
  }),
);

test(
  'contact details change, but not the buyer, and consent keeps the day on which it was given',
  trying(async (tx) => {
    const change = async (when, fields) =>
      changeContact(tx, when, 2, { ...(await loadOwnDetails(tx, 2)), eInvoiceConsent: true, ...fields });
    await change(context, { email: 'jan@example.com', name: 'Ktoś Inny', street: 'ul. Inna 1' });
    await change(late, { phone: '601 000 111' });
    expect(await loadOwnDetails(tx, 2)).toMatchObject({
      ...{ name: 'Jan Przykładny', street: 'ul. Źródlana 1' },
      ...{ email: 'jan@example.com', phone: '601000111', eInvoiceConsent: TODAY },
    });
    expect(await refusalCode(change(late, { email: null }))).toBe('consent-needs-email');
    await change(late, { eInvoiceConsent: false });
    expect((await loadOwnDetails(tx, 2)).eInvoiceConsent).toBeNull();
  }),
);

test(
  'a disputed sum needs its bill, and the queue cannot be flooded',
  trying(async (tx) => {
    const complaint = { description: 'Za drogo', documentId: null, disputed: money('5000') };
    expect(await refusalCode(fileComplaint(tx, context, 2, complaint))).toBe('document-missing');
    for (let sent = 0; sent < MOST_WAITING; sent++) await sendMessage(tx, context, 2, note(`Pytanie ${sent}`));
    expect(await refusalCode(sendMessage(tx, context, 2, note('Jeszcze jedno')))).toBe('too-many-requests');
  }),
);

test('what the pages read does not wait for an import', async () => {
  await inTransaction(db, async (importing) => {
    await lock(importing, 'rating');
    const answers = await Promise.all([
      loadAmountDue(db, TODAY, 1),
      explainBill(db, TODAY, 1, ids.invoice),
      estimateNextBill(db, TODAY, 1),
      explainOwnCall(db, 1, ids.call),
      ...[findOwnContract, listPacks, findPremiumSettings, findCheaperPlans].map((query) => query(db, TODAY, FIRM)),
    ]);
    expect(answers).not.toContain(null);
  });
});
