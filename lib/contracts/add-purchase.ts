import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, type Purchase, termEndOf } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { Db, Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { type Money, money } from '@/lib/money/money';
import { serviceOf } from '@/lib/tariffs/find-in-tariff';
import type { OneOffService } from '@/lib/tariffs/schema/offer';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { changeContract, type ContractTarget } from './change-contract';
import { requirePrice, requireQuantity, requireQuoteIfQuoted } from './check-input';
import { grantsDeviceRelief } from './offers';
import { counted } from './wording';

export interface PurchaseRequest extends Partial<
  Pick<Purchase, 'detail' | 'quotedPrice' | 'regularPrice' | 'qualifiesForFree'>
> {
  serviceId: string;
  /** Today, unless set. It may fall after the contract's end, as an itemised bill or a penalty can. */
  date?: IsoDate;
  /** One, unless set. Only hours can be fractions. */
  quantity?: Money | number;
}

type ServiceRole = NonNullable<OneOffService['role']>;

const MOST_HOURS = 999;

export function serviceWithRole(tariff: Tariff, role: ServiceRole): OneOffService | undefined {
  return tariff.services.find((service) => service.role === role);
}

export function purchaseName(history: ContractHistory, { serviceId, date, detail }: Omit<Purchase, 'id'>): Text {
  const { name } = serviceOf(agreementOn(history, date).tariff, serviceId);
  return inBoth((locale) => name[locale] + (detail ? `: ${detail}` : ''));
}

function checkQuantity({ unit }: OneOffService, quantity: Money): void {
  if (unit === 'each') return requireQuantity(quantity.toNumber(), 'quantity');
  if (quantity.gt(0) && quantity.lte(MOST_HOURS) && quantity.decimalPlaces() <= 2) return;
  const text = {
    en: `Enter the hours, such as 1.5: above 0 and at most ${MOST_HOURS}.`,
    pl: `Wpisz liczbę godzin, np. 1,5: większą od 0 i najwyżej ${MOST_HOURS}.`,
  };
  refuse('quantity-invalid', text, 'quantity');
}

function checkRelief(history: ContractHistory, service: OneOffService, purchase: Omit<Purchase, 'id'>): void {
  const { date, quotedPrice, regularPrice } = purchase;
  if (!regularPrice) return;
  requirePrice(regularPrice, 'regularPrice');
  const agreement = agreementOn(history, date);
  if (service.role !== 'device' || !grantsDeviceRelief(agreement.tariff)) {
    const { en, pl } = agreement.tariff.name;
    const text = { en: `${en} grants no relief on this.`, pl: `Cennik ${pl} nie przewiduje ulgi na tę pozycję.` };
    refuse('relief-not-offered', text, 'regularPrice');
  }
  if (date > (termEndOf(agreement) ?? '')) {
    const text = {
      en: 'Relief on a device is granted only during a fixed term.',
      pl: 'Ulga na urządzenie przysługuje tylko w trakcie umowy na czas określony.',
    };
    refuse('relief-needs-term', text, 'regularPrice');
  }
  if (!quotedPrice || regularPrice.lte(quotedPrice)) {
    const text = {
      en: 'The price without relief must be above the price paid.',
      pl: 'Cena bez ulgi musi być wyższa od ceny sprzedaży.',
    };
    refuse('relief-not-positive', text, 'regularPrice');
  }
}

/** The purchase as it would be stored. */
export function draftPurchase(history: ContractHistory, request: PurchaseRequest, date: IsoDate): Omit<Purchase, 'id'> {
  const { serviceId, detail = null, quotedPrice = null, regularPrice = null, qualifiesForFree = false } = request;
  const { signed } = history.agreements[0];
  if (date < signed) {
    const text = {
      en: `The contract was signed on ${signed}; nothing can be sold on it before that day.`,
      pl: `Umowę zawarto ${formatDate(signed)}; nie można na niej niczego sprzedać z wcześniejszą datą.`,
    };
    refuse('before-signing', text, 'date');
  }
  const service = serviceOf(agreementOn(history, date).tariff, serviceId);
  const quantity = money((request.quantity ?? 1).toString());
  checkQuantity(service, quantity);
  // A device's price follows the market, so it may be typed even where the list prints one.
  if (service.role === 'device' && quotedPrice) requirePrice(quotedPrice, 'quotedPrice');
  else requireQuoteIfQuoted(service.name, service.price, quotedPrice, 'quotedPrice');

  const isFree = qualifiesForFree && service.freeEachMonth !== undefined;
  const purchase = { serviceId, date, quantity, detail, quotedPrice, regularPrice, qualifiesForFree: isFree };
  checkRelief(history, service, purchase);
  return purchase;
}

/** Sells a one-off service or a device; the next invoice takes it. */
export function addPurchase(
  db: Db,
  context: Context,
  target: ContractTarget,
  request: PurchaseRequest,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const purchase = draftPurchase(history, request, request.date ?? context.clock.today());
    await tx.purchase.create({ data: { ...purchase, date: toDbDate(purchase.date), contractId: history.id } });
    const name = counted(purchaseName(history, purchase), purchase.quantity);
    return {
      action: 'contract.purchase-added',
      summary: {
        en: `One-off item of ${purchase.date}: ${name.en}`,
        pl: `Pozycja jednorazowa z ${formatDate(purchase.date)}: ${name.pl}`,
      },
      after: purchase,
      since: purchase.date,
    };
  });
}

/** Charges the fee that an event calls for, dated today. Gives the purchase, or null where the list has no such fee. */
export async function chargeServiceByRole(
  tx: Transaction,
  context: Context,
  contractId: number,
  role: ServiceRole,
  detail: string | null = null,
): Promise<Purchase | null> {
  const history = await loadHistory(tx, { id: contractId });
  const service = serviceWithRole(agreementOn(history, context.clock.today()).tariff, role);
  if (!service) return null;
  const { purchases } = await addPurchase(tx, context, { contractId }, { serviceId: service.id, detail });
  return purchases.reduce((newest, purchase) => (purchase.id > newest.id ? purchase : newest));
}
