import { choiceOf } from '@/lib/files/values/keyword';
import type { Network } from '@/lib/numbering/numbering-plan';

export const parseNetwork = choiceOf<Network>({
  own: ['własna'],
  orange: [],
  plus: [],
  't-mobile': [],
  play: [],
  polsat: ['cyfrowy polsat'],
  centernet: [],
  other: ['inna', 'inne'],
});
export const parseService = choiceOf({ call: ['voice', 'połączenie', 'rozmowa'], sms: [] });
const parseYesOrNo = choiceOf({
  '1': ['true', 'yes', 'tak', 'prawda'],
  '0': ['false', 'no', 'nie', 'fałsz'],
});

export const parseFlag = (text: string) => parseYesOrNo(text.replace(/[.,]0+$/, ''));
