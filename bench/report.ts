import type { Run } from './run-command';

export const seconds = (value: number) => `${value.toFixed(value < 20 ? 2 : 1)} s`;
export const milliseconds = (value: number) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;
export const describeRun = (run: Run) => `${seconds(run.seconds)}, ${run.megabytes.toFixed(0)} MB`;

/** Rows go out as they are measured, as a Markdown table. */
export function printHeader(): void {
  console.log('| Work | Measured | Baseline | Target | |\n| --- | --- | --- | --- | --- |');
}

export function printRow(work: string, measured: string, baseline: string, target = '', isMet?: boolean): void {
  console.log(
    `| ${work} | ${measured} | ${baseline} | ${target} | ${isMet === undefined ? '' : isMet ? 'met' : 'missed'} |`,
  );
}

export function printRatio(
  work: string,
  run: Run,
  baseline: number,
  most: { times: number; megabytes?: number },
): void {
  const times = run.seconds / baseline;
  const target = `${most.times} ×${most.megabytes ? `, ${most.megabytes} MB` : ''}`;
  const isMet = times <= most.times && run.megabytes < (most.megabytes ?? Infinity);
  printRow(work, `${describeRun(run)}: ${times.toFixed(1)} ×`, seconds(baseline), target, isMet);
}
