import { expect, test } from 'vitest';
import { landingOf, leadingTo } from './landing';

test.each([
  'https://other.example/',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  '/.//other.example',
  '/a/..//other.example',
  'javascript:alert(1)',
  '//',
  '',
  ['/calls', '/calls'],
  undefined,
])('signing in never leads to %j', (wanted) => {
  expect(landingOf({ role: 'agent' }, wanted)).toBe('/');
  expect(leadingTo('/sign-in', wanted)).toBe('/sign-in');
});

test.each([
  ['agent', '/calls?month=2026-11', '/calls?month=2026-11'],
  ['agent', '/portal/calls', '/'],
  ['subscriber', '/portal/calls?page=2', '/portal/calls?page=2'],
  ['subscriber', '/calls', '/portal'],
  ['subscriber', '/portal/../calls', '/portal'],
] as const)('the %s who asked for %s lands on %s', (role, wanted, landing) => {
  expect(landingOf({ role }, wanted)).toBe(landing);
});
