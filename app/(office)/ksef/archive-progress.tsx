import type { Visit } from '@/app/_guard/admit';
import { DownloadProgress } from '@/app/_ui/download-progress';
import type { Month } from '@/lib/calendar/dates';
import { findLatestDownload } from '@/lib/downloads/find-download';

/** The ZIP of the month's XML files that this person last asked for. */
export async function ArchiveProgress({
  visit: { db, user },
  month,
}: {
  visit: Pick<Visit<'office.view'>, 'db' | 'user'>;
  month: Month;
}) {
  const download = await findLatestDownload(db, { kind: 'fa3-archive', userId: user.id }, month);
  return <DownloadProgress download={download} folder="/ksef/archives" />;
}
