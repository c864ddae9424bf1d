import type { Command } from 'commander';
import { lintSource, type LintResult } from '@/lib/tariffs/lint/lint-source';
import type { LintFinding } from '@/lib/tariffs/lint/lint-tariff';
import { settlementEntry } from '@/lib/tariffs/lint/settlement-entry';
import { openTariffFile, shippedTariffFiles } from '@/lib/tariffs/tariff-files';
import { printJson } from '../print';
import { EXIT } from '../run';
import { addStoredTariffCommands } from './stored-tariffs';

type Linted = LintResult & { source: string };

function lintFile(file: string): Linted {
  return { source: file, ...lintSource(() => openTariffFile(file)) };
}

/** Starts no database where there is none yet. */
async function lintStored(): Promise<Linted[]> {
  const { hasDatabase } = await import('@/lib/db/has-database');
  if (!hasDatabase()) return [];
  const { withDatabase } = await import('@/lib/db/open-database');
  const { lintStoredTariffs } = await import('@/lib/tariffs/lint/lint-stored-tariffs');
  return (await withDatabase(lintStoredTariffs)).map((result) => ({ source: 'database', ...result }));
}

const countOf = (findings: LintFinding[], wanted: LintFinding['status']) =>
  findings.filter(({ status }) => status === wanted).length;

function countsOf(findings: LintFinding[]) {
  return { errors: countOf(findings, 'error'), open: countOf(findings, 'open'), settled: countOf(findings, 'settled') };
}

function printFinding(finding: LintFinding): void {
  const { status, rule, at, subject, row, place, text, settlement } = finding;
  if (status === 'error') {
    console.error([place, at, `${text.en} [${rule}]`].filter(Boolean).join(': '));
    return;
  }
  console.log(`  ${status} [${rule}] ${subject?.en ?? at}${row ? ` (row ${row})` : ''}${place ? `, at ${place}` : ''}`);
  console.log(`    ${text.en}`);
  if (settlement) console.log(`    Settled: ${settlement.en}`);
  const entry = settlementEntry(finding);
  if (entry) console.log(`    To settle it, add under "settled": ${entry}`);
}

function printResult({ source, tariff, findings }: Linted): void {
  const { errors, open, settled } = countsOf(findings);
  const name = source === 'database' ? `${tariff?.id} (stored, from ${tariff?.validFrom})` : (tariff?.id ?? source);
  const size = tariff ? ` in ${tariff.plans.length} plans and ${tariff.rates.length} rates` : '';
  const verdict = `${errors || 'no'} ${errors === 1 ? 'error' : 'errors'}${size}`;
  console.log(`${name}: ${verdict}; inconsistencies: ${open} open, ${settled} settled`);
  findings.forEach(printFinding);
}

function toJson({ source, tariff, findings }: Linted) {
  return {
    source,
    id: tariff?.id ?? null,
    validFrom: tariff?.validFrom ?? null,
    findings: findings.map(({ subject, text, settlement, ...finding }) => ({
      ...finding,
      subject: subject?.en ?? null,
      text: text.en,
      settlement: settlement?.en ?? null,
    })),
  };
}

async function lint(files: string[], { json }: { json?: boolean }): Promise<void> {
  const results =
    files.length > 0 ? files.map(lintFile) : [...shippedTariffFiles().map(lintFile), ...(await lintStored())];
  const counts = countsOf(results.flatMap(({ findings }) => findings));
  if (json) printJson({ ...counts, tariffs: results.map(toJson) });
  else results.forEach(printResult);
  process.exitCode = counts.errors > 0 ? EXIT.failed : counts.open > 0 ? EXIT.someRejected : EXIT.done;
}

export function addTariffsCommand(program: Command): void {
  const tariffs = program.command('tariffs').description('work with price lists');
  addStoredTariffCommands(tariffs);
  tariffs
    .command('lint [files...]')
    .description('list errors and inconsistencies in tariff files; in the shipped and stored tariffs unless named')
    .option('--json', 'print the findings as JSON')
    .action(lint);
}
