import { guardedApi } from '@/app/_guard/guarded-api';
import { answerSwitch } from '@/lib/api/answer-switch';

// For speed, `lib/server/front/switch-shortcut.ts` gives the same answer to a GET before Next sees it.
export const GET = guardedApi('switch', answerSwitch);
