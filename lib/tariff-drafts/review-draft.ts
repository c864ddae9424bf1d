import type { Db } from '@/lib/db/client';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import type { Problem } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { type Draft, findDraft } from './draft';
import { type EntryAddress, isSection } from './forms/entry-form';
import { obstaclesTo } from './obstacles';
import { type Reach, reachOf } from './reach';

export interface Obstacle extends Problem {
  /** What it concerns, where a form can mend it. */
  entry: (EntryAddress & { name: Text }) | null;
}

export interface ReviewedDraft extends Draft {
  obstacles: Obstacle[];
  reach: Reach | null;
}

function entryAt({ tariff }: Draft, field = ''): Obstacle['entry'] {
  const [section = '', index] = field.split('.');
  if (!tariff || !isSection(section) || section === 'general') return null;
  const entry = tariff[section][Number(index)];
  return entry ? { section, entryId: entry.id, name: entry.name } : null;
}

/** The draft with all that keeps it from being published, and its place among the versions. */
export async function reviewDraft(db: Db, id: number): Promise<ReviewedDraft | null> {
  const draft = await findDraft(db, id);
  if (!draft) return null;
  const versions = await allTariffVersions(db);
  const obstacles = obstaclesTo(draft.tariff, draft.problems, versions).map((problem) => ({
    ...problem,
    place: problem.place ?? draft.locate?.({ ...problem, path: problem.field?.split('.') ?? [] }).place,
    entry: entryAt(draft, problem.field),
  }));
  return { ...draft, obstacles, reach: draft.tariff && reachOf(draft.tariff, versions) };
}
