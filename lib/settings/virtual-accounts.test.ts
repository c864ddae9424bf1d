import { expect, test } from 'vitest';
import { paymentQrText } from '@/lib/payments/payment-qr';
import { cleanAccount } from '@/lib/subscribers/identifiers';
import { sampleCorrection, sampleInvoice } from '@/test/sample-document';
import { creditedAccountOwners, virtualAccountOf, virtualAccountOwners } from './virtual-accounts';

test.each(['99900000', '999000007001', '999000007001000042'])(
  'accounts under %s are valid, and lead back to their subscribers',
  (prefix) => {
    for (let id = 1; id <= 200; id++) {
      const account = virtualAccountOf(prefix, id);
      expect(cleanAccount(account)).toBe(account);
      expect(virtualAccountOwners([prefix], `nr 12 ${account.slice(0, 7)} ${account.slice(7)}99`)).toEqual([id]);
      expect(creditedAccountOwners([prefix], `XX${account.slice(14)}`)).toEqual([id]);
    }
  },
);

test('an account with one wrong digit is nobody’s', () => {
  expect(virtualAccountOwners(['999000007001'], virtualAccountOf('999000007001', 17).replace(/7$/, '8'))).toEqual([]);
});

test('the transfer code has nine fields, within their limits', () => {
  expect(paymentQrText(sampleInvoice())).toBe(
    '9990000014|PL|61999000000000000000000017|013407|Telefonia Żuławska s|FV/17/11/2026|||',
  );
  const seller = { ...sampleInvoice().seller, name: '„A|B”' };
  expect(
    paymentQrText(sampleInvoice({ seller, gross: '12345.67' }))
      .split('|')
      .slice(3, 5),
  ).toEqual(['1234567', 'A B']);
  expect(paymentQrText(sampleCorrection())).toBeNull();
});
