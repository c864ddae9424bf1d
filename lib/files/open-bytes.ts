import { pipeline, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { refuse } from '@/lib/text/refusal';
import type { InputFile } from './input-file';
import { checkFileSize, MAX_FILE_BYTES, MAX_PACKING_RATIO, MEGABYTE, refuseTooLarge } from './limits';

const BLOCK_BYTES = 65_536;

/** Blocks of one size, so that nothing downstream depends on how the source cut the file. */
async function* inBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (; rest.length >= BLOCK_BYTES; rest = rest.subarray(BLOCK_BYTES)) yield rest.subarray(0, BLOCK_BYTES);
  }
  if (rest.length > 0) yield rest;
}

async function* gunzip(file: InputFile): AsyncGenerator<Buffer> {
  const limit = Math.min(MAX_FILE_BYTES, (64 + Math.ceil((file.size * MAX_PACKING_RATIO) / MEGABYTE)) * MEGABYTE);
  // An error of either stream reaches the loop below.
  const unpacked = pipeline(Readable.from(inBlocks(file.open())), createGunzip({ chunkSize: BLOCK_BYTES }), () => {});
  let size = 0;
  try {
    for await (const chunk of unpacked as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) refuseTooLarge({ pl: 'Rozpakowany plik', en: 'The unpacked file' }, limit);
      yield chunk;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    refuse('archive-damaged', {
      pl: 'Archiwum gzip jest uszkodzone albo urwane. Skopiuj je ponownie.',
      en: 'The gzip archive is damaged or cut short. Copy it again.',
    });
  }
}

export async function firstBlock(blocks: AsyncIterable<Buffer>): Promise<Buffer> {
  for await (const block of blocks) return block;
  return Buffer.alloc(0);
}

export function startsWith(block: Buffer, hex: string): boolean {
  return block.toString('hex', 0, hex.length / 2) === hex;
}

/** Returns a function that reads the file's content from the start, unpacked if it is gzip. */
export async function openBytes(file: InputFile): Promise<() => AsyncIterable<Buffer>> {
  checkFileSize(file.size);
  if (!startsWith(await firstBlock(inBlocks(file.open())), '1f8b')) return () => inBlocks(file.open());
  // Unpacking is much faster than reading rows, so a damaged or oversized archive is refused before the first one.
  await finished(Readable.from(gunzip(file)).resume());
  return () => inBlocks(gunzip(file));
}
