import type { Db } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import { appendChunk, createStoredFile } from '@/lib/files/stored-file';

/** Stores a file as a form does, and gives its id. */
export async function upload(db: Db, file: InputFile): Promise<string> {
  const id = await createStoredFile(db, file.name);
  let position = 0;
  for await (const chunk of file.open()) await appendChunk(db, id, position++, chunk);
  return id;
}
