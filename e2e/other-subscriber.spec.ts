import { addressOf, findEntryPoints } from '../test/entry-points';
import { serverAction, serverActions } from './access/build';
import { crawl, visibleText } from './access/crawl';
import { forEachOf, Visitor } from './access/visitor';
import { demoTest as test, expect } from './support/fixtures';

// Real ids, taken from their owner's own pages, are tried by another subscriber.

/** The inputs of the portal's actions, with every id that each takes; null for one that takes none. */
const inputsWith = ({ contractId, documentId, requestId }) => {
  const pack = { contractId, packId: 'any', revision: 1 };
  const sender = { contractId, name: 'Proba' };
  const copy = { contractId, month: '2026-11' };
  return {
    saveContact: null,
    previewCopy: copy,
    orderCopy: copy,
    previewPack: pack,
    confirmPack: pack,
    previewSender: sender,
    askForSender: sender,
    askForPlan: { contractId, planId: 'any' },
    savePremium: { contractId, threshold: '0', isBarred: 'true' },
    write: { topic: 'other', contractId, message: 'Próba' },
    withdraw: { id: requestId },
    complain: { description: 'Próba', documentId },
  };
};

const WITH_IDS = findEntryPoints()
  .filter(({ kind, file }) => kind !== 'action' && file.startsWith('(portal)') && /\[(?!month\]|format\])/.test(file))
  .map((entry) => new RegExp(`^${addressOf(entry, '(?!new$)[^/]+')}$`));

const hasId = (address: string) => WITH_IDS.some((pattern) => pattern.test(address.split('?')[0]));

async function exploredBy(visitor: Visitor) {
  const { views, downloads, links } = await crawl(visitor, '(portal)', ['/portal']);
  const shownOn = async (address: string, pattern: RegExp) =>
    visibleText((await visitor.ask(address)).text).match(pattern);
  const numbers = [await shownOn('/portal/contracts', /\bU\d{4}\b/g), await shownOn('/portal/bills', /\bFV[/\d]+/g)];
  expect(numbers).not.toContain(null);
  const addresses = [...views.values(), ...downloads.values()];
  return { visitor, addresses, numbers: numbers.flat(), ownLinks: [...links].filter(hasId) };
}

let office: Visitor;
let debtorId: string;
let owners: Awaited<ReturnType<typeof exploredBy>>[];

/** Only a debtor has notices, so one is invited as a third. */
async function inviteDebtor(site: string) {
  const debtors = (await office.ask('/dunning/notices')).text.matchAll(/href="\/subscribers\/(\d+)/g);
  for (const [, id] of debtors) {
    if (!visibleText((await office.ask(`/subscribers/${id}`)).text).includes('has not been invited')) continue;
    debtorId = id;
    break;
  }
  const [email, password] = ['dluznik@example.com', 'hasło jednego z dłużników'];
  const invite = serverAction('portal-access/actions.ts invite');
  const { text } = await office.call(invite, { subscriberId: debtorId, email, by: 'link' });
  const chosen = { purpose: 'invitation', token: /\/invitation\/([\w-]{43})/.exec(text)[1], password };
  await new Visitor(site).call(serverAction('choosePassword'), { ...chosen, repeatedPassword: password });
  return { email, password };
}

test.beforeAll(async ({ demo }) => {
  office = await Visitor.signedIn(demo.url, demo.signIns[0]);
  const signIns = [...demo.signIns.filter(({ role }) => role === 'subscriber'), await inviteDebtor(demo.url)];
  owners = await Promise.all(signIns.map(async (each) => exploredBy(await Visitor.signedIn(demo.url, each))));
});

test.afterAll(() => office.call(serverAction('portal-access/actions.ts withdraw'), { subscriberId: debtorId }));

test('what opens for its owner shows another subscriber nothing of theirs', async () => {
  const tried = owners.flatMap(({ addresses }) => addresses);
  expect.soft(WITH_IDS.filter((pattern) => !tried.some((address) => pattern.test(address)))).toEqual([]);

  for (const [index, { visitor: owner, addresses, numbers, ownLinks }] of owners.entries()) {
    const other = owners.at(index - 1).visitor;
    await forEachOf(addresses, async (address) => {
      const { status, text } = await other.ask(address);
      if (hasId(address)) expect.soft([(await owner.ask(address)).status, status], address).toEqual([200, 404]);
      const marks = [...numbers, ...ownLinks.map((link) => `href="${link}"`)];
      expect
        .soft(
          marks.filter((mark) => text.includes(mark)),
          address,
        )
        .toEqual([]);
    });
  }
});

test('no action of the portal takes another subscriber’s id', async () => {
  const [, { visitor: owner, ownLinks }, { visitor: other }] = owners;
  const idIn = (text: string, pattern: RegExp) => Number(pattern.exec(text)[1]);
  const inputs = inputsWith({
    contractId: idIn(ownLinks.join(), /contracts\/(\d+)/),
    documentId: idIn(ownLinks.join(), /bills\/(\d+)/),
    requestId: idIn((await owner.ask('/portal/help')).text, /fixed\\":\{\\"id\\":(\d+)/),
  });
  const actions = serverActions().filter(({ name }) => name.startsWith('(portal)'));
  const exportOf = ({ name }: { name: string }) => name.split(' ')[1];
  expect.soft(actions.map(exportOf).sort()).toEqual(Object.keys(inputs).sort());
  for (const action of actions.filter((each) => inputs[exportOf(each)])) {
    const { errors } = await other.call(action, inputs[exportOf(action)]);
    expect.soft(errors, action.name).toEqual(['This is not on your account.']);
  }
});
