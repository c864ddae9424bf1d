import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { qrPath } from '@/lib/documents/qr-path';
import { formatMoney, type Money, toAmount } from '@/lib/money/money';
import type { Transfer } from '@/lib/portal/amount-due';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { CopyButton } from './copy-button';
import classes from './parts.module.css';
import { Headline } from './receipt';
import { Caption } from './rows';

function PaymentCode({ text }: { text: string }) {
  const t = useTranslations('portal.pay');
  const { side, path } = qrPath(text);
  return (
    <figure>
      <svg viewBox={`0 0 ${side} ${side}`} role="img" aria-label={t('code')} shapeRendering="crispEdges">
        <path d={path} />
      </svg>
      <figcaption className={classes.caption}>{t('scan')}</figcaption>
    </figure>
  );
}

function TransferDetails({ transfer: { account, title, amount, recipient, qr } }: { transfer: Transfer }) {
  const [t, locale] = [useTranslations('portal.pay'), useLocale()];
  const fields = [
    { label: t('account'), shown: formatAccount(account), copied: account },
    { label: t('title'), shown: title, copied: title },
    // Polish banks' forms want a comma, whatever the language of this page.
    { label: t('amount'), shown: formatMoney(amount, locale), copied: toAmount(amount).replace('.', ',') },
    { label: t('recipient'), shown: recipient, copied: recipient },
  ];
  return (
    <div className={classes.heroBody}>
      <div>
        <ul className={classes.rows}>
          {fields.map(({ label, shown, copied }) => (
            <li key={label} className={classes.row}>
              <div className={classes.words}>
                <Caption>{label}</Caption>
                <div className={classes.copyable}>{shown}</div>
              </div>
              <CopyButton what={label} value={copied} />
            </li>
          ))}
        </ul>
      </div>
      {qr && <PaymentCode text={qr} />}
    </div>
  );
}

interface Props {
  label: string;
  amount: Money | string;
  /** Null when there is nothing to pay. */
  transfer: Transfer | null;
  /** Under the amount. */
  children: ReactNode;
}

export function PaymentCard({ label, amount, transfer, children }: Props) {
  return (
    <section aria-label={label} className={classes.hero}>
      <div className={classes.heroHead} data-tone={transfer ? undefined : 'good'}>
        <h2>{label}</h2>
        <Headline amount={amount} />
        {children}
      </div>
      {transfer && <TransferDetails transfer={transfer} />}
    </section>
  );
}
