// The baseline of `rate`: parses a CSV file with udsv, and writes its rows out again.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { inferSchema, initParser } from 'udsv';

/** @param {string | null} cell */
const field = (cell) => (cell && /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** @type {import('udsv').Parser | undefined} */
let parser;
let text = '';
/** @param {string[]} row */
const write = (row) => void (text += `${row.map(field).join(',')}\n`);

for await (const chunk of createReadStream(process.argv[2] ?? '', 'utf8')) {
  parser ??= initParser(inferSchema(chunk, { header: () => [] }));
  parser.chunk(chunk, parser.stringArrs, write);
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  text = '';
}
parser?.end();
process.stdout.write(text);
