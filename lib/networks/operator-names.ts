import { keyword } from '@/lib/files/values/keyword';

/** `own` comes only from the numbers that contracts hold. */
export const OTHERS_NETWORKS = ['orange', 'plus', 't-mobile', 'play', 'polsat', 'centernet', 'other'] as const;
export type OthersNetwork = (typeof OTHERS_NETWORKS)[number];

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
  OTHERS_NETWORKS.flatMap((network) =>
    [network, ...SPELLINGS[network]].map((name) => [keyword(name), network] as const),
  ),
);

const LEGAL_FORM = /(sa|spolkaakcyjna|spzoo|spolkazoo|spolkazograniczonaodpowiedzialnoscia)$/;

/** By the whole name, less its legal form and a former name in brackets: many small firms have a "Plus" in theirs. */
export function networkOfName(name: string): OthersNetwork | null {
  return BY_NAME.get(keyword(name.replace(/\(.*$/s, '')).replace(LEGAL_FORM, '')) ?? null;
}
