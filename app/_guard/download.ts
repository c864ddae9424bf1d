import { Readable } from 'node:stream';

type Content = Uint8Array | string | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

function bodyOf(content: Content): BodyInit {
  if (typeof content === 'string' || content instanceof ReadableStream) return content;
  if (content instanceof Uint8Array) return new Uint8Array(content);
  return Readable.toWeb(Readable.from(content, { objectMode: false })) as ReadableStream;
}

/** A response that the browser saves, and that no cache keeps. Chunks are made as the browser takes them. */
export function download(content: Content, fileName: string, contentType: string): Response {
  const asciiName = fileName.replace(/[^\w.-]/g, '_');
  // Through UTF-8 first, since half of a character, as a shortened name may end in, cannot be encoded.
  const encodedName = encodeURIComponent(Buffer.from(fileName).toString()).replace(/['()*]/g, '_');
  return new Response(bodyOf(content), {
    headers: {
      'Content-Type': contentType,
      'Content-Disposition': `attachment; filename="${asciiName}"; filename*=UTF-8''${encodedName}`,
      'Cache-Control': 'private, no-store',
    },
  });
}

export function downloadCsv({ name, content }: { name: string; content: string }): Response {
  return download(content, name, 'text/csv; charset=utf-8');
}
