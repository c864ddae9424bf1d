/** By character code and not by language, so that it agrees with PostgreSQL's collation "C". */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
