import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { AUDIT_KINDS } from '@/lib/audit/kinds';

export const AUDIT_FILTERS = {
  words: input.text(),
  actor: input.text(),
  about: input.text(),
  kind: z.enum(AUDIT_KINDS),
  from: input.date,
  until: input.date,
  subscriber: input.id,
};
