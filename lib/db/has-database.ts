import { existsSync } from 'node:fs';
import path from 'node:path';
import { dataFolder, outsideDatabaseUrl } from '@/lib/config/environment';

/** False until a first command creates the embedded one. */
export function hasDatabase(): boolean {
  return outsideDatabaseUrl() !== undefined || existsSync(path.join(dataFolder(), 'database'));
}
