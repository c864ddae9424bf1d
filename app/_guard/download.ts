/** A response that the browser saves, and that no cache keeps. */
export function download(
  content: Uint8Array | string | ReadableStream<Uint8Array>,
  fileName: string,
  contentType: string,
): Response {
  const asciiName = fileName.replace(/[^\w.-]/g, '_');
  const encodedName = encodeURIComponent(fileName).replace(/['()*]/g, '_');
  return new Response(ArrayBuffer.isView(content) ? new Uint8Array(content) : content, {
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
