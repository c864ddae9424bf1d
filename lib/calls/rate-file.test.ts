import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Spool } from '@/lib/files/spool';
import { csvField } from '@/lib/files/write-csv';
import { groszeToAmount } from '@/lib/money/money';
import { workingOf } from '@/lib/rating/explain';
import { rateCalls } from '@/lib/rating/rate-calls';
import { at, call, shippedTerms } from '@/test/rating';
import { rateFile } from './rate-file';
import { BatchPricer } from './rated-file/batch-pricer';
import { packEntries, unpackEntries } from './rated-file/packed-entries';

const NUMBERS = [
  '583000200',
  '223000000',
  '601000000',
  '501000000',
  '+4930123456',
  '+4915123456789',
  '801400300',
  '112',
  '55',
];
const PLANS = [
  shippedTerms('szafirowy-30', ['minutes-mobile-20']),
  shippedTerms('biznes-500'),
  shippedTerms('callex-cloud'),
];

async function linesOf(terms, records) {
  const rows = records.map((record, index) => ({ line: index + 2, outcome: 'record', record }));
  const batches = (async function* () {
    while (rows.length > 0) yield rows.splice(0, 50);
  })();
  const { output } = await rateFile(new BatchPricer(terms), batches);
  return Buffer.concat(Array.from(output, (chunk) => Buffer.from(chunk)))
    .toString()
    .split('\n')
    .slice(1, -1);
}

test('in whatever order calls stand, each has the price and working that rating them in order of answer gives', async () => {
  const record = fc.record({
    minute: fc.nat(4 * 24 * 60),
    to: fc.constantFrom(...NUMBERS),
    seconds: fc.constantFrom(0, 1, 61, 600, 3000),
    clir: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...PLANS),
      fc.array(record, { minLength: 400, maxLength: 600 }),
      async (terms, drawn) => {
        const records = drawn.map(({ minute, to, seconds, clir }, index) => ({
          ...call(to, seconds),
          id: `żółw${index}`,
          identity: String(index),
          answeredAt: at('2026-10-30 00:00:00') + minute * 60_000,
          clir,
        }));
        const ratings = rateCalls(terms, records);
        for (const [index, line] of (await linesOf(terms, records)).entries()) {
          const [rating, { id, quantity, to }] = [ratings[index], records[index]];
          const price = rating.status === 'rated' ? [groszeToAmount(rating.charge), rating.basis] : ['', ''];
          const working = workingOf(terms.tariff, records[index], rating, 'en').map(({ text }) => text);
          expect(line.split(',', 7)).toEqual([id, rating.status, ...price, `${quantity}`, `${index + 2}`, to]);
          expect(line.endsWith(`,${csvField(working.join('. '))}`), line).toBe(true);
        }
      },
    ),
    { seed: 3, numRuns: 12 },
  );
});

test.each([
  ['identity', (index) => `x|${index}`],
  ['id', (index) => `c${index}`],
  ['from', (index) => `${583000000 + index}`],
  ['to', (index) => `${601000000 + index}`],
  ['answeredAt', (index) => at('2026-10-01 00:00:00') + index],
  ['answeredAt', (index) => at('2026-10-01 00:00:00') + (index % 100) + Math.floor(index / 100) * 2 ** 32],
])(
  'among thousands of records that differ in %s alone, exactly the repeated ones are duplicates',
  async (field, of) => {
    const same = { ...call('601000000', 60), identity: null };
    const records = Array.from({ length: 9_000 }, (_, index) => ({ ...same, [field]: of(index % 6_000) }));
    const lines = await linesOf(PLANS[1], records);
    expect(lines).toHaveLength(9_000);
    expect(lines.map((line) => /Repeats line (\d+)/.exec(line)?.[1])).toEqual(
      records.map((_, index) => (index < 6_000 ? undefined : String(index - 6_000 + 2))),
    );
  },
);

test('a batch reaches the pricing thread as it was', () => {
  const message = { ...call('601000000', 3), id: 'żółw', service: 'sms', network: 'own', clir: true };
  const entries = [{ line: 2, record: message }, 'b,rejected\n', { line: 9, record: call('+4930123456', 0) }];
  expect(unpackEntries(packEntries(entries))).toEqual(entries);
  expect(unpackEntries(packEntries([]))).toEqual([]);
});

test('output that outgrows memory comes back whole', () => {
  const spool = new Spool(10);
  const chunks = [8, 8, 300_000, 5].map((size, index) => Buffer.alloc(size, `część ${index}`));
  for (const chunk of chunks) spool.append(chunk);
  expect(Buffer.concat(Array.from(spool.read(), (chunk) => Buffer.from(chunk))).equals(Buffer.concat(chunks))).toBe(
    true,
  );
});
