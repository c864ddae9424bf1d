import { expect, test } from 'vitest';
import { locateAbroad } from './abroad';
import { networkOfMobileRange } from './mobile-ranges';
import { kindOfNumber, normaliseNumber } from './normalise';

test.each([
  [
    '583000100',
    ['+48583000100', '0048583000100', '48583000100', '0583000100', '(58) 300-01-00', '+48 (0)58 300 01 00'],
  ],
  ['483001000', ['483001000', '48483001000', '0483001000']],
  ['19115', ['19115', '2219115', '02219115', '+482219115', '4819115']],
  ['482219115', ['482219115']],
  ['+4930123456', ['004930123456', '+49 30 123456']],
  ['202122', ['0202122']],
  [null, ['', 's', '101', '5830001', '5830001000', '+4858300010', '*72', '+49']],
])('normalises to %s', (expected, spellings) => {
  expect(spellings.map(normaliseNumber)).toEqual(spellings.map(() => expected));
});

test('tells the kinds of number apart', () => {
  expect(['261123456', '477211234'].map(kindOfNumber)).toEqual(['fixed', 'fixed']);
  const numbers = ['583000100', '601234567', '391234567', '801400300', '300100200', '118913', '202122', '+80012345678'];
  expect(numbers.map(kindOfNumber)).toEqual([
    'fixed',
    'mobile',
    'voip',
    'service',
    'service',
    'short',
    'service',
    'abroad',
  ]);
});

test('gives a mobile range to its longest prefix', () => {
  const numbers = ['666100200', '666600200', '699560000', '583000100'];
  expect(numbers.map(networkOfMobileRange)).toEqual(['t-mobile', 'play', 'other', null]);
});

test('locates a number abroad', () => {
  expect(locateAbroad('+447797712345')).toEqual({
    callingCode: '44',
    country: 'JE',
    mainCountry: 'GB',
    line: 'mobile',
  });
  expect(locateAbroad('+12015550123')).toMatchObject({ country: 'US', line: 'fixed' });
  expect(locateAbroad('+9991234567')).toBeNull();
});
