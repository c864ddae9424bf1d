import { accessSync, constants, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** The data folder comes last: it serves a system user who has no home. */
function candidates() {
  const { IMPULS_CACHE, XDG_CACHE_HOME, HOME, IMPULS_DATA } = process.env;
  if (IMPULS_CACHE) return [IMPULS_CACHE];
  return [
    ...(XDG_CACHE_HOME ? [path.join(XDG_CACHE_HOME, 'impuls')] : []),
    ...(HOME ? [path.join(HOME, '.cache/impuls')] : []),
    ...(IMPULS_DATA ? [path.join(IMPULS_DATA, 'cache')] : []),
  ];
}

/** Programs are run from it, so it must be this user's alone. Created when missing. */
export function cacheFolder() {
  const failures = [];
  for (const folder of candidates()) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK | constants.X_OK);
      const { uid, mode } = statSync(folder);
      if (uid === process.getuid?.() && (mode & 0o002) === 0) return path.resolve(folder);
      failures.push(`\n  ${folder}: another user can change it`);
    } catch (error) {
      failures.push(`\n  ${folder}: ${/** @type {NodeJS.ErrnoException} */ (error).code}`);
    }
  }
  throw new Error(
    `There is no folder to compile into. Set IMPULS_CACHE to one that this user owns.${failures.join('')}`,
  );
}
