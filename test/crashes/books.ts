import { checkBooks } from '@/lib/check/check-books';
import { withClient } from '@/lib/db/open-database';

/** Row ids are left out, since a transaction that is undone uses some up. */
const BOOKS = {
  calls: `SELECT to_jsonb(call) - 'importId' FROM "Call" call`,
  usage: `SELECT to_jsonb(usage) FROM "UsageMonth" usage`,
  documents: `SELECT to_jsonb(document) - '{id,billRunId,createdAt}'::text[] FROM "Document" document`,
  lines: `SELECT jsonb_build_array(number, to_jsonb(line) - 'documentId')
    FROM "DocumentLine" line JOIN "Document" ON id = "documentId"`,
  payments: `SELECT to_jsonb(payment) - '{id,importId,createdAt}'::text[] FROM "Payment" payment`,
  allocations: `SELECT jsonb_build_array(number, allocation.amount, posting."subscriberId", posting."postedOn")
    FROM "Allocation" allocation JOIN "Document" document ON document.id = "debitDocumentId"
    JOIN "Posting" posting ON posting.id = "creditPostingId"`,
  audit: `SELECT summary FROM "AuditEntry" WHERE action = 'document.issued'`,
};

export type Books = Record<keyof typeof BOOKS, unknown[]>;

export function readBooks(url: string): Promise<Books> {
  return withClient(url, async (db) => {
    const books = {};
    for (const [name, sql] of Object.entries(BOOKS)) {
      books[name] = await db.$queryRawUnsafe(`SELECT row::text FROM (${sql}) rows (row) ORDER BY 1`);
    }
    return books as Books;
  });
}

export async function findingsIn(url: string, today: string): Promise<string[]> {
  const results = await withClient(url, (db) => checkBooks(db, today));
  return results.flatMap(({ findings }) => findings.map(({ text }) => text.en));
}
