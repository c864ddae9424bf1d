import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { formatDate, later } from '@/lib/calendar/dates';
import { agreementOn, termEndOf } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { findOffers } from '@/lib/contracts/find-offers';
import { agreementBefore, firstDayOfAnnex } from '@/lib/signing/check-annex';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import { targetOf } from '../../contract-target';
import { AnnexForm } from './annex-form';

export default guardedPage('contracts.edit', async ({ db, clock, locale, t, params, query }) => {
  const today = clock.today();
  const contract = found((await loadHistories(db, { id: pathId(params.id) }))[0]);
  const from = later(today, firstDayOfAnnex(contract));
  const { tariff, planId, access, group } = agreementOn(contract, from);
  const running = agreementBefore(contract, from);
  const termEnd = termEndOf(running);
  const isBound = termEnd !== null && from <= termEnd;
  const plan = planOf(tariff, planId).name[locale];
  const advised = readFilters(query, { plan: input.text(), term: input.text() });
  return (
    <>
      <PageHeader
        title={t('signing.annex.title')}
        parent={{ href: `/contracts/${contract.id}`, label: t('contracts.named', { ref: contract.ref }) }}
        description={
          isBound
            ? t('signing.annex.nowBound', { plan, end: formatDate(termEnd, locale) })
            : t('signing.annex.nowFree', { plan })
        }
      />
      <Section>
        <AnnexForm
          target={targetOf(contract)}
          kind={contract.subscriberKind}
          offers={await findOffers(db, today, contract.subscriberKind)}
          current={{ plan: advised.plan ?? planId, term: advised.term, access: access ?? '', group: group ?? '' }}
          runningTerm={isBound ? running.termMonths : null}
          fees={running.tariff.services
            .filter(({ role, unit, price }) => !role && unit === 'each' && price !== 'quoted')
            .map(({ id, name }) => ({ value: id, label: name[locale] }))}
          defaults={{ signed: today, from }}
        />
      </Section>
    </>
  );
});
