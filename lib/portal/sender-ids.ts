import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { fileRequest } from '@/lib/requests/file-request';
import { grantSenderId } from '@/lib/sender-ids/sender-id-steps';
import { readSenderName } from '@/lib/sender-ids/sender-name';
import { isRefusal, refuse } from '@/lib/text/refusal';
import { type OwnContract, requireOwnRunning } from './own';
import { type OrderQuote, quoteOrder } from './quote-order';

type Wanted = OwnContract & { name: string };

/** The office's own words for these name whoever has it. */
const NAMING_OTHERS = ['sender-taken', 'sender-reserved'];

/** What it would cost if it were granted today. */
export async function quoteSenderId(db: Db, context: Context, wanted: Wanted): Promise<OrderQuote> {
  const { id: contractId } = await requireOwnRunning(db, context.clock.today(), wanted);
  try {
    return await quoteOrder(db, context, wanted.subscriberId, (tx) =>
      grantSenderId(tx, context, { contractId }, wanted.name),
    );
  } catch (error) {
    if (!isRefusal(error) || !error.problems.some(({ code }) => NAMING_OTHERS.includes(code))) throw error;
    const text = {
      en: 'This name is taken, or too like a protected one. Choose another.',
      pl: 'Ta nazwa jest zajęta albo zbyt podobna do zastrzeżonej. Wybierz inną.',
    };
    return refuse('sender-unavailable', text, 'name');
  }
}

export async function askForSenderId(db: Db, context: Context, wanted: Wanted): Promise<void> {
  await quoteSenderId(db, context, wanted);
  const [{ subscriberId, contractId }, item] = [wanted, readSenderName(wanted.name)];
  const subject = { en: `SMS sender name "${item}"`, pl: `Nazwa nadawcy SMS „${item}”` };
  await fileRequest(db, context, { subscriberId, contractId, kind: 'sender_id', item, subject });
}
