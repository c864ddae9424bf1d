import { addDays, firstDayOf, formatDate, later, monthOf } from '@/lib/calendar/dates';
import { importCalls } from '@/lib/call-imports/import-calls';
import { saveSource } from '@/lib/call-imports/sources/save-source';
import { studySample } from '@/lib/call-imports/sources/study-sample';
import { undoImport } from '@/lib/call-imports/undo/undo-import';
import { fileInMemory } from '@/lib/files/input-file';
import type { Scene } from '../scene';

/** A customer's own PBX has a table of its own. It is imported in the wrong time zone, undone and imported again. */
export const callSources: Scene = ({ today, contracts }) => {
  const firm = contracts.find(
    ({ kind, billed_until, lastCallOn, numbers }) =>
      kind === 'business' && billed_until !== null && !lastCallOn && numbers[0],
  );
  if (!firm) return [];
  const day = formatDate(later(addDays(today, -1), firstDayOf(monthOf(today))), 'pl');
  const file = fileInMemory(
    'centralka.csv',
    [
      'Data;Godzina;Wewnętrzny;Numer wybrany;Czas rozmowy;Kierunek',
      `${day};08:14:09;101;0601000444;00:02:05;wychodzące`,
      `${day};08:40:51;102;06123456;00:00:48;wychodzące`,
      `${day};09:02:30;101;105;00:01:12;wewnętrzne`,
      `${day};09:31:17;104;501000555;00:04:20;przychodzące`,
      `${day};10:05:44;103;0226000777;00:06:31;wychodzące`,
      '',
    ].join('\n'),
  );
  return [
    {
      on: today,
      by: 'billing',
      async run(db, context) {
        const sourceId = await saveSource(db, context, {
          name: 'Centralka klienta',
          format: 'table',
          timezone: 'Europe/Warsaw',
          mapping: (await studySample(file)).mapping,
          dialPrefix: '0',
          areaCode: '58',
          extensions: `101-120 = ${firm.contract}`,
          accounts: '',
        });
        const mistaken = await importCalls(db, context, file, { sourceId, timezone: 'UTC' });
        await undoImport(db, context, mistaken.importId);
        await importCalls(db, context, file, { sourceId });
      },
    },
  ];
};
