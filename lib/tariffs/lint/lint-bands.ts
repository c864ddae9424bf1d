import type { Tariff } from '../schema/tariff';
import type { Inconsistency } from './inconsistency';

/** Gaps and overlaps between a rate's bands are errors; this is the gap that the tariff has had to fill. */
export function* lintBands(tariff: Tariff): Generator<Inconsistency> {
  for (const [index, { id, name, from, to, assumed }] of tariff.bands.entries()) {
    if (!assumed) continue;
    yield {
      rule: 'band-hours',
      at: `bands/${id}`,
      subject: name,
      path: ['bands', index],
      row: null,
      figures: [from, to],
      text: { pl: 'Cennik nie podaje godzin tego okresu.', en: 'The list gives this band no hours.' },
    };
  }
}
