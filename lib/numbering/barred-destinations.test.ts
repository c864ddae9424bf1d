import { expect, test } from 'vitest';
import { destinationsText, readPrefixes } from './barred-destinations';

test.each([
  ['601 234 567, +48601234567; 48601234567\n0048 601-234-567', ['601234567']],
  ['0700, 70*, 801…, (58)', ['700', '70', '801', '58']],
  ['48, 483001000', ['48', '483001000']],
  ['0049, +1 900', ['+49', '+1900']],
])('reads %j', (typed, prefixes) => {
  expect(readPrefixes(typed, 'numbers')).toEqual(prefixes);
});

test.each(['+48', '0', '00', 'mobile', '70x1', '6012345678'])('refuses %s, and names it', (typed) => {
  expect(() => readPrefixes(`801, ${typed}`, 'numbers')).toThrow(`numbers: "${typed}" is neither`);
});

test('tells a whole number from the start of many', () => {
  expect(destinationsText(['abroad', '601234567', '801']).en).toBe('all abroad, 601 234 567, 801…');
});
