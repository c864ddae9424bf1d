import { keyword } from '@/lib/files/values/keyword';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Text } from '@/lib/text/text';

/** `own` comes only from the numbers that contracts hold. */
export const OTHERS_NETWORKS = ['orange', 'plus', 't-mobile', 'play', 'polsat', 'centernet', 'other'] as const;
export type OthersNetwork = (typeof OTHERS_NETWORKS)[number];

const both = (name: string): Text => ({ pl: name, en: name });

export const NETWORK_NAMES: Record<Network, Text> = {
  own: { pl: 'Sieć własna', en: 'Own network' },
  orange: both('Orange'),
  plus: both('Plus'),
  't-mobile': both('T-Mobile'),
  play: both('Play'),
  polsat: both('Cyfrowy Polsat'),
  centernet: both('CenterNet'),
  other: { pl: 'Inna sieć', en: 'Another network' },
};

const SPELLINGS: Record<OthersNetwork, string[]> = {
  orange: ['Orange Polska', 'Telekomunikacja Polska', 'TP', 'PTK Centertel', 'Centertel'],
  plus: ['Polkomtel', 'Plus GSM'],
  't-mobile': ['T-Mobile Polska', 'Polska Telefonia Cyfrowa', 'PTC'],
  play: ['P4'],
  polsat: ['Cyfrowy Polsat'],
  centernet: [],
  other: ['inna', 'inny', 'inne'],
};

const BY_NAME = new Map(
  OTHERS_NETWORKS.flatMap((network) => [network, ...SPELLINGS[network]].map((name) => [keyword(name), network] as const)),
);

const LEGAL_FORM = /(sa|spolkaakcyjna|spzoo|spolkazoo|spolkazograniczonaodpowiedzialnoscia)$/;

/** By the whole name, less its legal form and a former name in brackets: many small firms have a "Plus" in theirs. */
export function networkOfName(name: string): OthersNetwork | null {
  return BY_NAME.get(keyword(name.replace(/\(.*$/s, '')).replace(LEGAL_FORM, '')) ?? null;
}
