import { expect, test } from 'vitest';
import { exportJpk } from '@/lib/exports/export-jpk';
import { loadSalesRegister } from '@/lib/exports/sales-register';
import { makeCertificate } from '@/test/ksef/certificate';
import { BUSINESS, operatorInKsef } from '@/test/ksef/operator';
import { bill } from '@/test/operator';
import { listAnnouncedOutages, recordAnnouncedOutage, removeAnnouncedOutage } from './announced-outages';
import { countInKsefView } from './overview';
import { saveCertificate } from './save-credentials';

test('an announced failure moves the deadline, marks the invoice OFF and lets its buyer have it offline', async () => {
  const { db, clock, context, statesOf, send } = await operatorInKsef([BUSINESS]);
  await saveCertificate(db, context, 'offline-certificate', makeCertificate());
  const invoices = await bill(db, '2026-11', '2026-11-02');
  await db.ksefInvoice.updateMany({ data: { isOffline: true } });
  clock.goTo('2026-11-05');
  const standing = async () => ({
    ...(await statesOf(invoices))[0],
    due: await countInKsefView(db, clock.today(), 'due'),
  });
  const failure = { kind: 'failure', from: '2026-11-02', until: null };
  const record = (changes) => recordAnnouncedOutage(db, context, { ...failure, ...changes });

  await record({ kind: 'unavailability', until: '2026-11-05' });
  expect(await standing()).toMatchObject({ jpkMarker: 'DI', deadline: '2026-11-06', mayHandOver: false, due: 0 });
  await removeAnnouncedOutage(db, context, { ...failure, kind: 'unavailability' });
  expect(await standing()).toMatchObject({ jpkMarker: 'DI', deadline: '2026-11-03', due: 1 });

  await record();
  expect(await standing()).toMatchObject({ jpkMarker: 'OFF', deadline: null, mayHandOver: true, due: 0 });
  expect(await exportJpk(db, clock, await loadSalesRegister(db, '2026-11'))).toContain('<OFF>1</OFF>');
  await expect(record({ until: '2026-11-01' })).rejects.toMatchObject({ problems: [{ code: 'outage-reversed' }] });
  await expect(record({ until: '2026-11-06' })).rejects.toMatchObject({ problems: [{ code: 'outage-ahead' }] });
  await record({ until: '2026-11-04' });
  expect(await listAnnouncedOutages(db)).toEqual([{ ...failure, until: '2026-11-04' }]);
  clock.goTo('2026-11-16');
  expect(await standing()).toMatchObject({ deadline: '2026-11-16', due: 1 });

  await send();
  expect(await standing()).toMatchObject({ jpkMarker: 'NrKSeF', issuedDuring: 'failure', due: 0 });
});
