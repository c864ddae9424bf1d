import type { Db } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { excerpt } from './excerpt';
import type { InputFile } from './input-file';
import { MAX_FIELD_LENGTH } from './limits';

function refuseMissing(): never {
  refuse('upload-missing', {
    pl: 'Przesłany plik jest niekompletny albo został usunięty. Prześlij go ponownie.',
    en: 'The uploaded file is incomplete or has been removed. Upload it again.',
  });
}

export async function createStoredFile(db: Db, name: string): Promise<string> {
  const { id } = await db.storedFile.create({ data: { name: excerpt(name, MAX_FIELD_LENGTH) } });
  return id;
}

/** `position` counts chunks from 0. Sending one again replaces it, so that an upload may retry. */
export async function appendChunk(db: Db, id: string, position: number, bytes: Uint8Array): Promise<void> {
  const written = await db.$executeRaw`
    INSERT INTO "FileChunk" ("fileId", position, bytes)
    SELECT id, ${position}::int, ${bytes}::bytea FROM "StoredFile" WHERE id = ${id}::uuid
    ON CONFLICT ("fileId", position) DO UPDATE SET bytes = excluded.bytes`;
  if (written === 0) refuseMissing();
}

const CHUNK_BYTES = 1 << 20;

/** Fills an empty file. */
export async function appendBytes(db: Db, id: string, bytes: Uint8Array): Promise<void> {
  for (let position = 0; position * CHUNK_BYTES < bytes.length; position++) {
    await appendChunk(db, id, position, bytes.subarray(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES));
  }
}

/** Reads a chunk at a time through `db`, which must therefore not be a transaction that is busy with a COPY. */
export async function storedFile(db: Db, id: string): Promise<InputFile> {
  const file = (await db.storedFile.findUnique({ where: { id } })) ?? refuseMissing();
  const chunks = await db.$queryRaw<{ position: number; size: number }[]>`
    SELECT position, octet_length(bytes) AS size FROM "FileChunk" WHERE "fileId" = ${id}::uuid ORDER BY position`;
  if (chunks.some(({ position }, index) => position !== index)) refuseMissing();
  return {
    name: file.name,
    size: chunks.reduce((sum, chunk) => sum + chunk.size, 0),
    async *open() {
      for (const { position } of chunks) {
        const chunk = await db.fileChunk.findUnique({ where: { fileId_position: { fileId: id, position } } });
        yield (chunk ?? refuseMissing()).bytes;
      }
    },
  };
}

export async function deleteStoredFile(db: Db, id: string): Promise<void> {
  await db.storedFile.deleteMany({ where: { id } });
}
