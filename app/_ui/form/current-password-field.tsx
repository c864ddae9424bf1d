import { useTranslations } from 'next-intl';
import { TextField } from './fields';

export function CurrentPasswordField() {
  const t = useTranslations('access');
  return (
    <TextField
      name="currentPassword"
      type="password"
      label={t('currentPassword')}
      autoComplete="current-password"
      data-autofocus
    />
  );
}
