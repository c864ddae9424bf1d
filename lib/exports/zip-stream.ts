import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';

export interface ZipEntry {
  name: string;
  content: string | Uint8Array | AsyncIterable<string>;
}

/** For a part of a name that someone typed: it can neither leave its folder nor upset a file system. */
export function safeEntryName(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}._-]+/gu, '-')
    .replace(/^[.-]+/, '')
    .slice(-100);
}

/** Reads the next entry only when the bytes before it have been taken. */
export async function* zipStream(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) ready.push(chunk);
  });
  for await (const { name, content } of entries) {
    const entry = name.endsWith('.pdf') ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(entry);
    for await (const part of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
      entry.push(typeof part === 'string' ? Buffer.from(part) : part);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
    // Lets the server answer others between files.
    await new Promise(setImmediate);
  }
  zip.end();
  yield* ready.splice(0);
}
