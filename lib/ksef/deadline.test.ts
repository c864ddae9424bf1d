import { expect, test } from 'vitest';
import { addDays } from '@/lib/calendar/dates';
import { daysReprieved, earliestIssueInTime, sendingDeadline } from './deadline';

test.each([
  ['2026-11-02', '2026-11-03'],
  ['2026-11-06', '2026-11-09'],
  ['2026-11-10', '2026-11-12'],
  ['2026-12-23', '2026-12-28'],
])('an invoice of %s is due by %s', (issuedOn, deadline) => {
  expect(sendingDeadline(issuedOn)).toBe(deadline);
});

test('the earliest invoice still in time agrees with the deadlines', () => {
  for (let today = '2026-12-01'; today < '2027-01-15'; today = addDays(today, 1)) {
    const earliest = earliestIssueInTime(today);
    expect([sendingDeadline(earliest) >= today, sendingDeadline(addDays(earliest, -1)) >= today]).toEqual([
      true,
      false,
    ]);
  }
});

const failure = (from, until) => ({ kind: 'failure', from, until });
const unavailability = (from, until) => ({ kind: 'unavailability', from, until });

test.each([
  ["the Ministry's own example", '2025-07-08', [failure('2025-07-09', '2025-07-12')], '2025-07-22'],
  ['a failure after the deadline', '2025-07-07', [failure('2025-07-09', '2025-07-12')], '2025-07-08'],
  ['a failure before the issue', '2025-07-14', [failure('2025-07-09', '2025-07-12')], '2025-07-15'],
  [
    'a second failure',
    '2025-07-09',
    [failure('2025-07-09', '2025-07-12'), failure('2025-07-22', '2025-07-22')],
    '2025-07-31',
  ],
  ['a failure that lasts', '2025-07-08', [failure('2025-07-09', null)], null],
  ['an unavailability', '2025-07-09', [unavailability('2025-07-09', '2025-07-11')], '2025-07-14'],
  ['an unavailability after the issue', '2025-07-08', [unavailability('2025-07-09', '2025-07-11')], '2025-07-09'],
])('the deadline with %s', (_, issuedOn, outages, deadline) => {
  expect(sendingDeadline(issuedOn, outages)).toBe(deadline);
});

test('the days that outages reprieve agree with the deadlines', () => {
  const outages = [
    unavailability('2026-12-02', '2026-12-04'),
    failure('2026-12-07', '2026-12-08'),
    failure('2026-12-14', '2026-12-14'),
    failure('2027-01-11', null),
  ];
  for (let today = '2026-12-01'; today < '2027-01-20'; today = addDays(today, 1)) {
    // A failure is entered only once it has begun.
    const known = outages.filter(({ kind, from }) => kind !== 'failure' || from <= today);
    const reprieved = daysReprieved(today, known);
    for (let day = '2026-11-25'; day < earliestIssueInTime(addDays(today, 1)); day = addDays(day, 1)) {
      expect(reprieved.includes(day), `${day} on ${today}`).toBe((sendingDeadline(day, known) ?? '9999') > today);
    }
  }
});
