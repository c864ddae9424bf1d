import { useLocale, useTranslations } from 'next-intl';
import { Facts } from '@/app/_ui/facts';
import kit from '@/app/_ui/kit.module.css';
import { Link } from '@/app/_ui/link';
import { Money } from '@/app/_ui/values';
import type { Item, ListedPrice } from '@/lib/price-list/item';
import classes from './tariffs.module.css';

/** More countries or numbers than this take the width of the table. */
const SHORT_LIST = 6;
/** Conditions with more characters than this get the widest column. */
const SHORT_CONDITIONS = 28;

interface Props {
  label: string;
  items: Item[];
  /** The form that changes an item, on a draft. */
  editHref?: (key: string) => string | null;
}

function PriceCells({ price }: { price: ListedPrice | undefined }) {
  const [t, locale] = [useTranslations('tariffs'), useLocale()];
  if (!price) return <td colSpan={4} />;
  const { when, amounts, basis, per } = price;
  return (
    <>
      <td>{when[locale]}</td>
      {amounts ? (
        (['net', 'gross'] as const).map((side) => (
          <td key={side} data-numeric data-billed={side === basis || undefined}>
            <Money value={amounts[side]} />
          </td>
        ))
      ) : (
        <td colSpan={2} data-numeric>
          {t('quoted')}
        </td>
      )}
      <td>{per[locale]}</td>
    </>
  );
}

/** An item's name and what it covers stand once, beside all its prices. */
export function PriceTable({ label, items, editHref }: Props) {
  const [t, locale] = [useTranslations(), useLocale()];
  const nameOf = ({ key, name }: Item) => {
    const href = editHref?.(key);
    return href ? <Link href={href}>{name[locale]}</Link> : name[locale];
  };
  const factsOf = ({ facts }: Item) => facts.map((fact) => fact[locale]).join('; ');
  const coversOf = ({ covers, name }: Item) =>
    covers
      .map((each) => each[locale])
      .filter((each) => each !== name[locale])
      .sort(new Intl.Collator(locale).compare)
      .join(', ');

  if (!editHref && items.every(({ prices, covers }) => prices.length + covers.length === 0)) {
    return <Facts facts={items.map((item) => [item.name[locale], factsOf(item) || t('tariffs.free')])} />;
  }
  const isPriced = items.some(({ prices }) => prices.length > 0);
  const isWordy = items.some(({ prices }) => prices.some(({ when }) => when[locale].length > SHORT_CONDITIONS));
  return (
    <div className={kit.scroller} tabIndex={0} role="group" aria-label={label}>
      <table
        className={`${kit.table} ${classes.prices}`}
        aria-label={label}
        data-long-conditions={isWordy || undefined}
      >
        {isPriced && (
          <thead>
            <tr>
              <th>{t('tariffs.item')}</th>
              <th>{t('tariffs.conditions')}</th>
              <th data-numeric>{t('ui.amounts.net')}</th>
              <th data-numeric>{t('ui.amounts.gross')}</th>
              <th>{t('tariffs.per')}</th>
            </tr>
          </thead>
        )}
        {items.map((item) => (
          <tbody key={item.key}>
            <tr>
              <th scope="rowgroup" rowSpan={Math.max(1, item.prices.length)}>
                {nameOf(item)}
                <div className={classes.detail}>{factsOf(item)}</div>
                {item.covers.length <= SHORT_LIST && <div className={classes.detail}>{coversOf(item)}</div>}
              </th>
              {isPriced && <PriceCells price={item.prices[0]} />}
            </tr>
            {item.prices.slice(1).map((price, index) => (
              <tr key={index}>
                <PriceCells price={price} />
              </tr>
            ))}
            {item.covers.length > SHORT_LIST && (
              <tr>
                <td colSpan={5} className={classes.detail} data-covers>
                  {coversOf(item)}
                </td>
              </tr>
            )}
          </tbody>
        ))}
      </table>
    </div>
  );
}
