import { readFileSync } from 'node:fs';
import { addressOf } from '../../test/entry-points';

// What the running server really answers to, by the manifests of its build.

export interface ServerAction {
  id: string;
  /** Its file from `app/`, and its export. */
  name: string;
  /** Of a page that has it. */
  address: string;
}

/** A well-formed id that names nothing. */
export const NO_SUCH_ID = 999_999_999;

function readManifest(name: string) {
  return JSON.parse(readFileSync(new URL(`../../.next/${name}.json`, import.meta.url), 'utf8'));
}

export function serverActions(): ServerAction[] {
  const manifest: Record<string, { filename: string; exportedName: string; workers: object }> = readManifest(
    'server/server-reference-manifest',
  ).node;
  return Object.entries(manifest).map(([id, { filename, exportedName, workers }]) => ({
    id,
    name: `${filename.replace(/^(.*\/)?app\//, '')} ${exportedName}`,
    address: addressOf(
      {
        file: Object.keys(workers)
          .at(-1)
          .replace(/^app\//, ''),
      },
      String(NO_SUCH_ID),
    ),
  }));
}

export function serverAction(ending: string): ServerAction {
  const found = serverActions().filter(({ name }) => name.endsWith(ending));
  if (found.length !== 1) throw new Error(`${found.length} server actions end in "${ending}".`);
  return found[0];
}

/** The files of its pages and routes from `app/`, without their extensions. */
export function builtAddresses(): string[] {
  const ownToNext = /^\/(_not-found|_global-error|icon\.svg)\//;
  return Object.keys(readManifest('app-path-routes-manifest'))
    .filter((file) => !ownToNext.test(file))
    .map((file) => file.slice(1));
}
