import { z } from 'zod';
import * as input from '@/app/_guard/inputs';

/** How an uploaded deck is read: by the form, and again for the download of its rejected rows. */
export const deckReading = z.object({
  draftId: input.id,
  file: input.storedFileId,
  service: z.enum(['call', 'sms']),
  basis: input.optional(z.enum(['net', 'gross'])),
  bareDigits: input.optional(z.enum(['international', 'national'])),
});
