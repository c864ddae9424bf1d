import { useTranslations } from 'next-intl';
import { SelectField } from '@/app/_ui/form/fields';
import { WARSAW } from '@/lib/calendar/zone';
import { CALL_FORMATS } from '@/lib/calls/formats/read-call-file';

const OTHER_ZONES = Intl.supportedValuesOf('timeZone').filter(
  (name) => name.startsWith('Europe/') && name !== WARSAW.name,
);

export function FormatField() {
  const t = useTranslations('imports');
  const formats = CALL_FORMATS.map((value) => ({ value, label: t(`formats.${value}`) }));
  return <SelectField name="format" label={t('format')} options={formats} blank={t('detect')} />;
}

export function ZoneField() {
  const t = useTranslations('imports');
  const zones = [
    { value: 'auto', label: t('detect') },
    { value: WARSAW.name, label: t('polishTime') },
    ...['UTC', ...OTHER_ZONES].map((value) => ({ value, label: value })),
  ];
  return <SelectField name="timezone" label={t('timezone')} options={zones} />;
}
