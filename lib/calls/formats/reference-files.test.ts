import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { splitCells } from '@/lib/files/split-cells';
import { readCalls } from '@/test/call-files';
import { impuls } from '@/test/cli';

// Logs of real switches, whose licences keep them out of the repository.
const folder = process.env.IMPULS_REFERENCE_DIR;
const contentOf = (name: string) => readFileSync(path.join(folder ?? '', 'call-files', name));

function sources(): Record<string, string | undefined>[] {
  const lines = contentOf('SOURCES.tsv').toString().trim().split('\n');
  const [names = [], ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

describe.skipIf(!folder)('real call files under IMPULS_REFERENCE_DIR', () => {
  it('give the rows and answered seconds that are listed', async () => {
    const listed = sources();
    expect(listed).not.toEqual([]);
    for (const { file = '', total_rows, answered_rows_billsec_gt0, sum_billsec } of listed) {
      const { rows } = await readCalls(contentOf(file));
      const seconds = rows.map((row) => (row.outcome === 'record' ? row.record.quantity : row.seconds));
      expect(rows.filter((row) => row.outcome === 'rejected')).toEqual([]);
      expect([rows.length, seconds.filter(Boolean).length, seconds.reduce((sum, one) => sum + one)], file).toEqual(
        [total_rows, answered_rows_billsec_gt0, sum_billsec].map(Number),
      );
    }
  });

  it('reveal their time zones', async () => {
    const zoneOf = async (name: string) => (await readCalls(contentOf(name), { timezone: 'auto' })).timezone;
    expect(await zoneOf('asterisk-01-lab-es.csv')).toBe('UTC');
    expect(await zoneOf('asterisk-07-cdr_custom.csv')).toBe('UTC+03:00');
  });

  it('give the same through `impuls rate`', { timeout: 300_000 }, async () => {
    for (const { file = '', total_rows, sum_billsec } of sources()) {
      const { stdout } = await impuls(['rate', '--plan', 'sekundowy', path.join(folder ?? '', 'call-files', file)]);
      const seconds = stdout
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => Number(splitCells(line, ',').cells[4]));
      expect([seconds.length, seconds.reduce((sum, one) => sum + one, 0)], file).toEqual(
        [total_rows, sum_billsec].map(Number),
      );
    }
  });
});
