import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { CALL_FORMATS } from '@/lib/calls/formats/read-call-file';
import { MAPPED_FIELDS, type MappedField } from '@/lib/calls/formats/table/mapping';
import { MAX_SHEET_COLUMNS } from '@/lib/files/limits';

const LONGEST_RULES = 300_000;

const column = input.optional(input.wholeNumber);
const columnFields = Object.fromEntries(MAPPED_FIELDS.map((field) => [field, column])) as Record<
  MappedField,
  typeof column
>;

export const sourceInput = z
  .object({
    sourceId: input.optional(input.id),
    sample: input.optional(input.storedFileId),
    importSample: input.checkbox,
    name: input.text(80),
    format: input.optional(z.enum(CALL_FORMATS)),
    timezone: input.text(),
    dialPrefix: input.optional(input.text()),
    areaCode: input.optional(input.text()),
    extensions: input.anyText(LONGEST_RULES),
    accounts: input.anyText(LONGEST_RULES),
    titles: input.optional(z.array(input.anyText(2000)).max(MAX_SHEET_COLUMNS)),
    width: input.optional(input.id),
    hasMinutes: input.checkbox,
    ...columnFields,
  })
  .transform((values) => {
    const { sourceId, name, format, timezone, dialPrefix, areaCode, extensions, accounts } = values;
    const { titles, width, hasMinutes } = values;
    const columns = Object.fromEntries(
      MAPPED_FIELDS.flatMap((field) => (values[field] === null ? [] : [[field, values[field]]])),
    );
    const mapping =
      width === null
        ? null
        : { titles, width: Math.min(titles?.length ?? width, MAX_SHEET_COLUMNS), columns, hasMinutes };
    return {
      source: { id: sourceId, name, format, timezone, dialPrefix, areaCode, extensions, accounts, mapping },
      sample: values.sample === null ? null : { fileId: values.sample, isWanted: values.importSample },
    };
  });
