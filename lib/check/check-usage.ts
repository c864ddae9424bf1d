import type { Transaction } from '@/lib/db/client';
import { formatMoney, fromGrosze } from '@/lib/money/money';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { Category } from '@/lib/tariffs/schema/rates';
import type { Locale } from '@/lib/text/text';
import type { Check, Finding } from './check';
import { ofContractMonth } from './contract-month';

/** Records, seconds or parts, and grosze. */
type Sums = [count: number, quantity: number, grosze: number];

interface Mismatch {
  contractId: number;
  ref: string;
  month: string;
  /** Null for the parked calls. */
  category: Category | null;
  ofCalls: Sums | null;
  saved: Sums | null;
}

const PARKED = { en: 'Parked calls', pl: 'Połączenia do wyjaśnienia' };

function describe(sums: Sums | null, locale: Locale): string {
  const [count, quantity, grosze] = sums ?? [0, 0, 0];
  return `${count} / ${quantity} / ${formatMoney(fromGrosze(grosze), locale)}`;
}

async function sumsThatDiffer(tx: Transaction): Promise<Finding[]> {
  const mismatches = await tx.$queryRaw<Mismatch[]>`
    WITH "ofCalls" AS (
      SELECT "contractId", month, coalesce(category, 'other') AS category, service, basis,
        ARRAY[count(*), sum(quantity), sum(charge)] AS sums
      FROM "Call" WHERE "contractId" IS NOT NULL AND charge IS NOT NULL AND basis IS NOT NULL AND quantity > 0
      GROUP BY 1, 2, 3, 4, 5
      UNION ALL
      SELECT "contractId", month, '', '', '', ARRAY[count(*), 0, 0]
      FROM "Call" WHERE "contractId" IS NOT NULL AND status = 'unrated' GROUP BY 1, 2
    ), saved AS (
      SELECT "contractId", month, category, service, basis, ARRAY[sum(count), sum(quantity), sum(grosze)] AS sums
      FROM "UsageMonth", jsonb_to_recordset(summary->'totals')
        AS total(category text, service text, basis text, count int, quantity int, grosze int)
      WHERE month NOT IN (SELECT month FROM "PurgedMonth")
      GROUP BY 1, 2, 3, 4, 5
      UNION ALL
      SELECT "contractId", month, '', '', '', ARRAY[(summary->>'unrated')::bigint, 0, 0]
      FROM "UsageMonth" WHERE (summary->>'unrated')::int <> 0
    )
    SELECT "contractId", coalesce(ref, '?') AS ref, month, nullif(category, '') AS category,
      to_json("ofCalls".sums) AS "ofCalls", to_json(saved.sums) AS saved
    FROM "ofCalls" FULL JOIN saved USING ("contractId", month, category, service, basis)
    LEFT JOIN "Contract" ON id = "contractId"
    WHERE "ofCalls".sums IS DISTINCT FROM saved.sums ORDER BY 1, 3, 4`;
  return mismatches.map(({ category, ofCalls, saved, ...place }) => {
    const name = category === null ? PARKED : (CATEGORY_NAMES[category] ?? CATEGORY_NAMES.other);
    return {
      href: `/contracts/${place.contractId}`,
      text: ofContractMonth(place, {
        en: `${name.en} (count / units / amount): the calls give ${describe(ofCalls, 'en')}, the month's sums ${describe(saved, 'en')}.`,
        pl: `${name.pl} (liczba / jednostki / kwota): z połączeń wynika ${describe(ofCalls, 'pl')}, a z sum miesiąca ${describe(saved, 'pl')}.`,
      }),
    };
  });
}

/** Such a call would be neither billed nor shown as parked. */
async function unbillableCalls(tx: Transaction): Promise<Finding[]> {
  const months = await tx.$queryRaw<{ month: string; count: number }[]>`
    SELECT month, count(*)::int FROM "Call"
    WHERE status IN ('rated', 'priced_by_hand') AND quantity > 0
      AND ("contractId" IS NULL OR charge IS NULL OR basis IS NULL)
    GROUP BY 1 ORDER BY 1`;
  return months.map(({ month, count }) => ({
    text: {
      en: `Calls of ${month} that count as priced, yet lack a price or a contract: ${count}.`,
      pl: `Połączenia z ${month} oznaczone jako wycenione, lecz bez ceny lub umowy: ${count}.`,
    },
  }));
}

export const usageMatchesCalls: Check = {
  id: 'usage',
  name: { en: "Each month's sums match its calls", pl: 'Sumy miesięczne zgadzają się z połączeniami' },
  run: async (tx) => [...(await sumsThatDiffer(tx)), ...(await unbillableCalls(tx))],
};
