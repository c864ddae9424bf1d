import { useTranslations } from 'next-intl';
import { SelectField, TextField } from '@/app/_ui/form/fields';
import { STAFF_ROLES } from '@/lib/auth/staff/staff-member';

export function StaffFields() {
  const t = useTranslations('access');
  return (
    <>
      <TextField name="name" label={t('name')} autoComplete="off" data-autofocus />
      <TextField name="email" type="email" label={t('email')} autoComplete="off" />
      <SelectField
        name="role"
        label={t('role')}
        options={STAFF_ROLES.map((value) => ({ value, label: t(`roles.${value}`) }))}
      />
    </>
  );
}
