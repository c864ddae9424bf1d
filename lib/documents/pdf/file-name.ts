import { withoutAccents } from '@/lib/text/fold';

/** `FV/12/11/2026` gives `FV-12-11-2026.xml`: plain ASCII, safe on any disk and in an HTTP header. */
export function documentFileName(number: string, extension: string): string {
  return `${withoutAccents(number).match(/\w+/g)?.join('-') ?? 'dokument'}.${extension}`;
}

export function pdfFileName(number: string): string {
  return documentFileName(number, 'pdf');
}
