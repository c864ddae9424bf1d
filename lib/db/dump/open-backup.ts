import { createHash } from 'node:crypto';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Refusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { type Migration, readMigrations } from '../migrations/migration-files';
import { CHECKSUM_BYTES, FORMAT, type Manifest, manifestSchema, SIGNATURE } from './format';
import { LineReader } from './line-reader';

const CHUNK = 262_144;
const FIRST_LINE = new RegExp(`^${SIGNATURE}(\\d{1,6})\\s`);

export interface Backup {
  file: string;
  manifest: Manifest;
  /** The shipped migrations that its database had. */
  migrations: Migration[];
  /** Stands at the first table's rows. */
  reader: LineReader;
}

export function refuseBackup(file: string, code: string, text: Text): never {
  throw new Refusal([{ code, text, place: file }]);
}

function refuseNewer(file: string, sign: string): never {
  return refuseBackup(file, 'backup-newer', {
    en: `The backup comes from a newer version of Impuls (${sign}). Upgrade Impuls, then restore it.`,
    pl: `Kopia pochodzi z nowszej wersji Impulsu (${sign}). Zaktualizuj Impuls i odtwórz ją ponownie.`,
  });
}

function refuseDamaged(file: string): never {
  return refuseBackup(file, 'backup-damaged', {
    en: 'The backup is damaged or cut short: it does not match its checksum. Copy it again, as a binary file, or use another.',
    pl: 'Kopia jest uszkodzona lub niepełna: nie zgadza się jej suma kontrolna. Skopiuj ją ponownie w trybie binarnym albo użyj innej.',
  });
}

async function openFile(file: string): Promise<FileHandle> {
  try {
    if (!(await stat(file)).isFile()) throw new Error('not a file');
    return await open(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? { en: 'there is no such file', pl: 'nie ma takiego pliku' } : undefined;
    return refuseBackup(file, 'backup-unreadable', {
      en: `It cannot be read: ${cause?.en ?? code ?? message}.`,
      pl: `Nie można go odczytać: ${cause?.pl ?? code ?? message}.`,
    });
  }
}

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

async function* readRange(handle: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end; at += CHUNK) yield await readAt(handle, at, Math.min(CHUNK, end - at));
}

/** Returns where the gzip stream lies. */
async function verify(file: string, handle: FileHandle): Promise<{ start: number; end: number }> {
  const [firstLine, format] = FIRST_LINE.exec((await readAt(handle, 0, 64)).toString('latin1')) ?? [];
  if (firstLine === undefined) {
    refuseBackup(file, 'backup-foreign', {
      en: 'This is not a backup of Impuls. Give the file that "impuls backup" wrote, unchanged and not in an archive.',
      pl: 'To nie jest kopia zapasowa Impulsu. Podaj plik zapisany przez „impuls backup”, niezmieniony i nie w archiwum.',
    });
  }
  if (Number(format) > FORMAT) refuseNewer(file, `format ${format}`);
  const end = (await handle.stat()).size - CHECKSUM_BYTES;
  if (end <= firstLine.length) refuseDamaged(file);
  const checksum = createHash('sha256');
  for await (const chunk of readRange(handle, 0, end)) checksum.update(chunk);
  if (!checksum.digest().equals(await readAt(handle, end, CHECKSUM_BYTES))) refuseDamaged(file);
  return { start: firstLine.length, end };
}

async function readManifest(file: string, reader: LineReader): Promise<Manifest> {
  try {
    return manifestSchema.parse(JSON.parse(await reader.line()));
  } catch {
    return refuseBackup(file, 'backup-damaged', {
      en: 'The backup is damaged: its list of contents cannot be read.',
      pl: 'Kopia jest uszkodzona: nie można odczytać jej spisu zawartości.',
    });
  }
}

function migrationsOf(file: string, { migrations, version }: Manifest): Migration[] {
  const shipped = readMigrations();
  for (const { name, checksum } of migrations) {
    const ours = shipped.find((migration) => migration.name === name) ?? refuseNewer(file, `${version}, ${name}`);
    if (ours.checksum === checksum) continue;
    refuseBackup(file, 'migration-edited', {
      en: `The backup was taken with another text of the migration ${name}. Restore it with the Impuls that took it.`,
      pl: `Kopię wykonano przy innej treści migracji ${name}. Odtwórz ją tą wersją Impulsu, która ją wykonała.`,
    });
  }
  return shipped.filter(({ name }) => migrations.some((migration) => migration.name === name));
}

/** The whole file is checked before the work starts, so a bad one is refused before any database is touched. */
export async function withBackup<Result>(file: string, work: (backup: Backup) => Promise<Result>): Promise<Result> {
  const handle = await openFile(file);
  const unpacked = createGunzip({ chunkSize: CHUNK });
  try {
    const { start, end } = await verify(file, handle);
    // A failure reaches the reader, since the pipeline destroys its last stream with it.
    pipeline(Readable.from(readRange(handle, start, end)), unpacked, () => {});
    const reader = new LineReader(unpacked);
    const manifest = await readManifest(file, reader);
    return await work({ file, manifest, migrations: migrationsOf(file, manifest), reader });
  } finally {
    unpacked.destroy();
    await handle.close();
  }
}
