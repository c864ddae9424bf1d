import { Stack } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { Facts } from '@/app/_ui/facts';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Days, Phone } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { counted } from '@/lib/contracts/wording';
import { findOwnContract } from '@/lib/portal/contracts';
import { Blocks } from '../../_parts/blocks';
import { Receipt } from '../../_parts/receipt';
import { Row, Rows } from '../../_parts/rows';
import { Leaving } from './leaving';
import { SenderIds } from './sender-ids';

export default portalPage(async (visit) => {
  const { db, clock, locale, params, subscriberId, t } = visit;
  const contract = found(await findOwnContract(db, clock.today(), { subscriberId, contractId: pathId(params.id) }));
  const { id, ref, term, numbers, addons, monthlyFee, leaving } = contract;
  const termWords = term
    ? t(term.isOver ? 'portal.contracts.termOver' : 'portal.contracts.termUntil', {
        date: formatDate(term.end, locale),
      })
    : t('portal.contracts.noTerm');
  const extras = addons.map(({ name, quantity, startsOn }, index) => (
    <div key={index}>
      {counted(name, quantity)[locale]} {startsOn && `(${t('ui.since', { date: formatDate(startsOn, locale) })})`}
    </div>
  ));
  const tasks = (['packs', 'premium', 'plans'] as const).filter((task) => task !== 'packs' || contract.sellsPacks);

  return (
    <>
      <PageHeader
        title={contract.plan[locale]}
        description={t('portal.contracts.named', { ref })}
        parent={{ href: '/portal/contracts', label: t('portal.contracts.title') }}
      />
      <Blocks visit={visit} contractId={id} />
      <Columns>
        <Stack>
          <Section title={t('portal.contracts.one')}>
            <Facts
              facts={[
                [
                  t('portal.contracts.numbers', { count: numbers.length }),
                  numbers.length > 0 &&
                    numbers.map((number) => (
                      <div key={number}>
                        <Phone value={number} />
                      </div>
                    )),
                ],
                [t('portal.contracts.service'), <Days key="service" {...contract.service} />],
                [t('portal.contracts.term'), contract.state !== 'ended' && termWords],
                [t('portal.contracts.extras'), extras.length > 0 && extras],
              ]}
            />
          </Section>
          {contract.state !== 'ended' && (
            <Section title={t('portal.contracts.change')}>
              <Rows>
                {tasks.map((task) => (
                  <Row
                    key={task}
                    href={`/portal/contracts/${id}/${task}`}
                    title={t(`portal.${task}.title`)}
                    caption={t(`portal.${task}.teaser`)}
                  />
                ))}
              </Rows>
            </Section>
          )}
          <SenderIds contract={contract} />
        </Stack>
        <Stack>
          {monthlyFee && (
            <Section title={t('portal.contracts.monthlyFee')}>
              <Receipt
                lines={[
                  ...monthlyFee.lines.map(({ name, amount }) => ({ label: name[locale], amount })),
                  { label: t('portal.vat'), amount: monthlyFee.vat },
                ]}
                total={{ label: t('portal.total'), amount: monthlyFee.gross }}
              />
            </Section>
          )}
          {leaving && <Leaving contractId={id} leaving={leaving} />}
        </Stack>
      </Columns>
    </>
  );
});
