import { z } from 'zod';

// A backup is: a first line, a gzip stream, and the SHA-256 of both. docs/backup.md describes it.

export const FORMAT = 1;
export const SIGNATURE = 'IMPULS BACKUP ';
export const CHECKSUM_BYTES = 32;
/** COPY escapes every backslash in a value, so no row can look like this. */
export const END_OF_ROWS = '\\.\n';

const hex = z.string().regex(/^[0-9a-f]{64}$/);
const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });

/** The first line within the gzip stream. The rows of each table follow in its order, then the waiting jobs. */
export const manifestSchema = z.object({
  version: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z.array(tableSchema),
  callMonths: z.array(z.string()),
  sequences: z.array(z.object({ name: z.string(), last: z.string().regex(/^-?\d+$/), isCalled: z.boolean() })),
  /** `key` opens the stored secrets, and is absent when the operator keeps IMPULS_SECRET. `check` identifies it. */
  sealing: z.object({ check: hex, key: hex.optional() }),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = z.infer<typeof tableSchema>;
