import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { firstDayOf, formatDate, formatMonth, shiftMonth } from '@/lib/calendar/dates';
import { countCallsByDay, type DayOfCalls } from '@/lib/calls/count-by-day';
import classes from './close.module.css';
import { Step, type StepProps } from './step';

export async function CallsStep({ visit: { db, clock, locale, t }, month: billed }: StepProps) {
  const month = shiftMonth(billed, -1);
  const days = await countCallsByDay(db, clock.today(), month);
  const total = days.reduce((count, day) => count + day.count, 0);
  const dayAndMonth = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' });
  // Days in a row are named as one range.
  const daysThatAre = (state: DayOfCalls['state']) =>
    days.flatMap((day, index) => {
      if (day.state !== state || days[index - 1]?.state === state) return [];
      const last = days.find((_, later) => later >= index && days[later + 1]?.state !== state) ?? day;
      return dayAndMonth.formatRange(new Date(day.date), new Date(last.date));
    });
  const [empty, thin, open] = [daysThatAre('empty'), daysThatAre('thin'), daysThatAre('open')];
  const weekday = new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' });
  const firstColumn = new Date(firstDayOf(month)).getUTCDay() || 7;
  return (
    <Step
      title={t('close.calls.title')}
      description={t('close.calls.count', { month: formatMonth(month, locale), count: total })}
      state={total === 0 || open.length > 0 ? 'todo' : empty.length + thin.length > 0 ? 'look' : 'done'}
      links={<Link href="/imports">{t('close.calls.import')}</Link>}
    >
      {total > 0 && empty.length > 0 && (
        <Notice tone="warning">{t('close.calls.empty', { days: empty.join(', ') })}</Notice>
      )}
      {thin.length > 0 && <Notice tone="warning">{t('close.calls.thin', { days: thin.join(', ') })}</Notice>}
      {open.length > 0 && <Notice tone="info">{t('close.calls.open')}</Notice>}
      <ol className={classes.days}>
        {days.map(({ date, count, state }, index) => (
          <li key={date} style={index === 0 ? { gridColumnStart: firstColumn } : undefined}>
            <Link
              href={`/calls?from=${date}&until=${date}`}
              className={classes.day}
              data-state={state}
              aria-label={t('close.calls.count', { month: formatDate(date, locale), count })}
            >
              <time dateTime={date}>
                {index + 1} {weekday.format(new Date(date))}
              </time>
              {count.toLocaleString(locale)}
            </Link>
          </li>
        ))}
      </ol>
    </Step>
  );
}
