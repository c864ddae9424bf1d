import { download } from '@/app/_guard/download';
import { found, pathId, pathPart } from '@/app/_guard/found';
import { guardedRoute } from '@/app/_guard/guarded-route';
import { wholeNumber } from '@/app/_guard/inputs';
import { recordCallView } from '@/lib/audit/record-call-view';
import { listEnclosures } from '@/lib/delivery/enclosures';
import { findMail } from '@/lib/delivery/list-mail';

export const GET = guardedRoute('documents.send', async ({ db, clock, context, params }) => {
  const mail = found(await findMail(db, pathId(params.id)));
  const enclosures = await listEnclosures(db, clock.today(), mail);
  const enclosure = found(enclosures[pathPart(wholeNumber, params.position)]);
  if (enclosure.callsOf) await recordCallView(db, context, mail.subscriberId, 'mail', { month: enclosure.callsOf });
  return download(await enclosure.load(), enclosure.name, enclosure.type);
});
