import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '@/lib/config/package-path';
import { Refusal, refuse } from '@/lib/text/refusal';
import { unknownPlan } from './find-in-tariff';
import { withKeptContent } from './kept-content';
import { parseTariff, type SharedTables } from './parse-tariff';
import type { SourceFile } from './read-yaml';
import type { Tariff } from './schema/tariff';

const EXTENSION = '.yaml';

export function shippedTariffFiles(): string[] {
  const folder = packagePath('tariffs');
  return readdirSync(folder)
    .filter((name) => name.endsWith(EXTENSION))
    .sort()
    .map((name) => path.join(folder, name));
}

/** A code page is never guessed. */
export function decodeTariffFile(name: string, bytes: Buffer): SourceFile {
  if (!isUtf8(bytes) || bytes.includes(0)) {
    refuse('file-encoding', {
      en: `${name} is not UTF-8 text. Save it as UTF-8.`,
      pl: `Plik ${name} nie jest tekstem UTF-8. Zapisz go w UTF-8.`,
    });
  }
  return { name, text: bytes.toString() };
}

function source(file: string): SourceFile {
  return decodeTariffFile(file, readBytes(file));
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return refuse('file-unreadable', {
      en: `Cannot read ${file} (${code}).`,
      pl: `Nie można odczytać ${file} (${code}).`,
    });
  }
}

/** Looks in `shared/` under each folder, then among the shipped tables. */
export function sharedTablesIn(...folders: string[]): SharedTables {
  return (name) => {
    const found = [...folders, packagePath('tariffs')]
      .map((folder) => path.join(folder, 'shared', name + EXTENSION))
      .find((candidate) => existsSync(candidate));
    return found === undefined ? undefined : source(found);
  };
}

export function openTariffFile(file: string): [SourceFile, SharedTables] {
  return [source(file), sharedTablesIn(path.dirname(file))];
}

export function readTariffFile(file: string): Tariff {
  return parseTariff(...openTariffFile(file));
}

let shipped: { text: string; tariff: () => Tariff }[] | undefined;

/** Parsing is slow, so each file is parsed once, and only when it is wanted. */
function shippedFiles() {
  return (shipped ??= shippedTariffFiles().map((file) => {
    const [main, sharedTable] = openTariffFile(file);
    const keptTable: SharedTables = (name) => {
      const table = sharedTable(name);
      return table && withKeptContent(table);
    };
    let tariff: Tariff | undefined;
    return { text: main.text, tariff: () => (tariff ??= parseTariff(withKeptContent(main), keptTable)) };
  }));
}

export function shippedTariffs(): Tariff[] {
  return shippedFiles().map(({ tariff }) => tariff());
}

/** The newest shipped version that sells the plan. */
export function shippedTariffOfPlan(planId: string): Tariff {
  const newestFirst = (tariffs: Tariff[]) => tariffs.sort((a, b) => b.validFrom.localeCompare(a.validFrom));
  const mentioning = shippedFiles().flatMap(({ text, tariff }) => (text.includes(planId) ? [tariff()] : []));
  const found = newestFirst(mentioning).find(({ plans }) => plans.some(({ id }) => id === planId));
  if (!found) throw new Refusal([unknownPlan(planId, newestFirst(shippedTariffs()))]);
  return found;
}
