import { fileInMemory } from '@/lib/files/input-file';
import { attachDeck, decksSeen } from '@/lib/tariff-drafts/attach-deck';
import { requireDraft } from '@/lib/tariff-drafts/draft';
import { openEntry } from '@/lib/tariff-drafts/forms/open-entry';
import { saveEntry } from '@/lib/tariff-drafts/forms/save-entry';
import { publishDraft } from '@/lib/tariff-drafts/publish';
import { reviewDraft } from '@/lib/tariff-drafts/review-draft';
import { draftVersion } from '@/lib/tariff-drafts/start-draft';
import { allTariffVersions, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { contextOn } from './operator';

// What a person does to a draft on its pages, in November 2026.

export const EDITOR = contextOn('2026-11-05');

export async function soldVersion(db, planId, signed = '2026-11-05') {
  return versionForPlan(await allTariffVersions(db), planId, signed);
}

/** Of the version that sells the plan: a mend, unless it has a date. */
export async function draftOf(db, planId, validFrom?) {
  return draftVersion(db, EDITOR, { versionId: (await soldVersion(db, planId)).id, validFrom });
}

/** Opens an entry's form, and gives a function that saves it with some fields changed; null removes a control. */
export async function openForm(db, draftId, section, entryId = null) {
  const { defaults, seen } = openEntry((await requireDraft(db, draftId)).tariff, { section, entryId });
  return (typed = {}) => {
    const values = Object.entries({ ...defaults, ...typed }).filter(([, value]) => value !== null);
    return saveEntry(db, EDITOR, { draftId, section, entryId, seen }, Object.fromEntries(values));
  };
}

export async function edit(db, draftId, section, entryId, typed) {
  await (
    await openForm(db, draftId, section, entryId)
  )(typed);
  return (await requireDraft(db, draftId)).tariff;
}

export async function attach(db, draftId, csv, choice = {}) {
  const seen = decksSeen(await requireDraft(db, draftId));
  const usual = { draftId, seen, service: 'call', basis: null, bareDigits: null, overrides: false };
  await attachDeck(db, EDITOR, { ...usual, ...choice }, fileInMemory('deck.csv', csv));
}

export async function publish(db, draftId) {
  const { checksum: seen, reach } = await reviewDraft(db, draftId);
  return publishDraft(db, EDITOR, { draftId, seen, previousId: reach?.previous?.id ?? null });
}
