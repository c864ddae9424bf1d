import { guardedPage } from '@/app/_guard/guarded-page';
import { PasswordForm } from '../../_password/password-form';

export default guardedPage('public', (visit) => (
  <PasswordForm visit={visit} purpose="invitation" token={visit.params.token} />
));
