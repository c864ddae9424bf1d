import { guardedPage } from '@/app/_guard/guarded-page';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { getSeller } from '@/lib/settings/seller';
import { formatAccount, formatNip } from '@/lib/subscribers/identifiers';
import { SettingsHeader } from '../settings-header';
import { saveSeller } from './actions';
import { SellerFields } from './seller-fields';

export default guardedPage('settings.edit', async ({ db, t }) => {
  const seller = await getSeller(db);
  const defaults = seller ? { ...seller, nip: formatNip(seller.nip), account: formatAccount(seller.account) } : {};
  return (
    <>
      <SettingsHeader title={t('seller.title')} description={t('seller.description')} />
      <Section>
        <Form action={saveSeller} defaults={defaults} submit={t('ui.form.save')} done={t('seller.saved')}>
          <SellerFields />
        </Form>
      </Section>
    </>
  );
});
