export const PAGE_SIZE = 50;

export interface Paged<Row> {
  rows: Row[];
  /** From 1. */
  page: number;
  hasMore: boolean;
  /** Left out where counting would be slow. */
  total?: number;
}

export async function readPage<Row>(
  page: number,
  read: (window: { skip: number; take: number }) => Promise<Row[]>,
  count?: () => Promise<number>,
): Promise<Paged<Row>> {
  const [rows, total] = await Promise.all([read({ skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE + 1 }), count?.()]);
  return { rows: rows.slice(0, PAGE_SIZE), page, hasMore: rows.length > PAGE_SIZE, total };
}

/** For a list that is in memory already. */
export function pageOf<Row>(page: number, all: Row[]): Paged<Row> {
  const end = page * PAGE_SIZE;
  return { rows: all.slice(end - PAGE_SIZE, end), page, hasMore: all.length > end, total: all.length };
}
