import type { ActionResult } from '@/app/_guard/action-result';
import { beginUpload, uploadChunk } from './upload-actions';

/** Under the 1 MB that a server action, and nginx, accept by default. */
const CHUNK_BYTES = 900_000;

/** Gives the id of the stored file. */
export async function uploadFile(file: File, onProgress: (percent: number) => void): Promise<ActionResult<string>> {
  onProgress(0);
  const begun = await beginUpload({ name: file.name, size: file.size });
  if (!begun.ok) return begun;
  for (let position = 0; position * CHUNK_BYTES < file.size; position++) {
    const end = Math.min((position + 1) * CHUNK_BYTES, file.size);
    // Read here, so that a file changed since it was chosen fails as such and not as a lost connection.
    const chunk = new Blob([await file.slice(position * CHUNK_BYTES, end).arrayBuffer()]);
    const sent = await uploadChunk({ id: begun.data, position, chunk });
    if (!sent.ok) return sent;
    onProgress(Math.floor((100 * end) / file.size));
  }
  return begun;
}
