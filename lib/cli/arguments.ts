import { type Command, InvalidArgumentError, Option } from 'commander';
import { isIsoDate, type IsoDate, isMonth, type Month } from '@/lib/calendar/dates';
import { Zone } from '@/lib/calendar/zone';
import { CALL_FORMATS, FORMAT_ALIASES } from '@/lib/calls/formats/read-call-file';

export function monthArgument(value: string): Month {
  if (!isMonth(value)) throw new InvalidArgumentError('Write a month as 2026-11.');
  return value;
}

export function dateArgument(value: string): IsoDate {
  if (!isIsoDate(value)) throw new InvalidArgumentError('Write a date as 2026-11-30.');
  return value;
}

function zoneArgument(value: string): string {
  try {
    return value === 'auto' ? value : new Zone(value).name;
  } catch {
    throw new InvalidArgumentError('Name a time zone such as Europe/Warsaw or UTC, or write auto.');
  }
}

export function withCallFileOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', 'instead of detecting it').choices([...CALL_FORMATS, ...FORMAT_ALIASES.keys()]),
    )
    .option('--source <name>', 'a saved source, whose format, time zone and number rules apply')
    .option(
      '--timezone <zone>',
      'of times without an offset: Europe/Warsaw unless set; auto asks the call ids',
      zoneArgument,
    );
}
