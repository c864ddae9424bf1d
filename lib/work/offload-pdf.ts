export type PdfName = 'document' | 'summary' | 'notice' | 'covering' | 'itemised';
export type PdfDelegate = (name: PdfName, args: unknown[]) => Promise<Buffer>;

// The server sets it, and the pages' own copies of this module read it.
const shared = globalThis as { impulsPdfDelegate?: PdfDelegate };

export function delegatePdfs(delegate: PdfDelegate): void {
  shared.impulsPdfDelegate = delegate;
}

/**
 * Laying out a PDF would hold up every request, so a server has it done in another process; anything else does it
 * itself. The arguments must be JSON, money and dates.
 */
export function offloaded<Args extends unknown[]>(
  name: PdfName,
  render: (...args: Args) => Promise<Buffer>,
): (...args: Args) => Promise<Buffer> {
  return (...args) => shared.impulsPdfDelegate?.(name, args) ?? render(...args);
}
