import type { ComponentProps, ReactNode } from 'react';
import { Money } from '@/app/_ui/values';
import classes from './parts.module.css';
import { Caption } from './rows';

type Amount = ComponentProps<typeof Money>['value'];

export interface ReceiptLine {
  label: ReactNode;
  caption?: ReactNode;
  /** Null on a line that only informs. */
  amount: Amount | null;
}

/** A line can be left out with `condition && {…}`. */
export function Receipt({ lines, total }: { lines: (ReceiptLine | false | null)[]; total?: ReceiptLine }) {
  const shown = [...lines, total].filter((line) => !!line);
  return (
    <dl className={classes.receipt}>
      {shown.map((line, index) => (
        <div key={index} data-total={line === total || undefined}>
          <dt>
            {line.label}
            {line.caption && <Caption>{line.caption}</Caption>}
          </dt>
          <dd>{line.amount && <Money value={line.amount} />}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The one figure that a card is about. */
export function Headline({ amount }: { amount: Amount }) {
  return (
    <div className={classes.headline}>
      <Money value={amount} />
    </div>
  );
}
