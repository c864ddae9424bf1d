import type { Basis } from '@/lib/money/money';
import { otherSide } from '@/lib/money/other-side';
import type { Loose } from './field';

export interface PriceRules {
  /** The side that is billed. */
  basis: Basis;
  vatPercent: number;
  decimals: number;
}

const isAmount = (value: unknown): value is string => typeof value === 'string' && /^\d{1,7}(\.\d{1,6})?$/.test(value);

/** Where only one side was typed or changed, the other follows it; left as it was, it might be the one billed. */
export function settlePrice(price: Loose, old: Loose | undefined, { basis, vatPercent, decimals }: PriceRules): Loose {
  let { net, gross } = price;
  const [isNetNew, isGrossNew] = [net !== old?.net, gross !== old?.gross];
  if (isNetNew && !isGrossNew && isAmount(net)) gross = undefined;
  if (isGrossNew && !isNetNew && isAmount(gross)) net = undefined;
  if (isAmount(gross)) net ??= otherSide(gross, 'gross', vatPercent, basis === 'net' ? decimals : undefined);
  if (isAmount(net) && basis === 'gross') gross ??= otherSide(net, 'net', vatPercent, decimals);
  return isNetNew || isGrossNew
    ? { ...price, net, gross, printedNet: undefined, note: undefined }
    : { ...price, net, gross };
}
