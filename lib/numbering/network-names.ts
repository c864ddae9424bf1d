import { inBoth, type Text } from '@/lib/text/text';
import type { Network } from './numbering-plan';

export const NETWORK_NAMES: Record<Network, Text> = {
  own: { en: "the operator's own", pl: 'własna operatora' },
  orange: inBoth(() => 'Orange'),
  plus: inBoth(() => 'Plus'),
  't-mobile': inBoth(() => 'T-Mobile'),
  play: inBoth(() => 'Play'),
  polsat: inBoth(() => 'Polsat'),
  centernet: inBoth(() => 'CenterNet'),
  other: { en: 'another', pl: 'inna' },
};
