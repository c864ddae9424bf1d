import { cleanNip } from '@/lib/subscribers/identifiers';
import type { SubscriberDetails } from '@/lib/subscribers/subscriber-details';
import type { Random } from './random';

// Everyone here is made up: surnames and firms come from words for plants and birds, and NIPs start with 999.

const WOMEN = ['Anna', 'Małgorzata', 'Zofia', 'Łucja', 'Halina', 'Joanna', 'Bożena', 'Elżbieta', 'Irena', 'Żaneta'];
const MEN = ['Jan', 'Paweł', 'Józef', 'Michał', 'Stanisław', 'Łukasz', 'Henryk', 'Błażej', 'Tadeusz', 'Witold'];
const SURNAME_STEMS = [
  'Rumiankows',
  'Żurawinows',
  'Mięciańs',
  'Łubinkows',
  'Szałwiańs',
  'Chabrowińs',
  'Źdźbłows',
  'Tymiankows',
  'Paprotkows',
  'Ślazowic',
  'Nagietkows',
  'Jałowczyńs',
  'Lawendows',
  'Macierzanows',
  'Wrotyczows',
  'Łopianows',
  'Dziewanows',
  'Krwawnic',
  'Melisows',
  'Berberysows',
  'Zawilczyńs',
  'Przylaszczyńs',
  'Sasankows',
  'Goździeńs',
];
const TRADES = [
  'Piekarnia',
  'Biuro Rachunkowe',
  'Hurtownia',
  'Przychodnia',
  'Drukarnia',
  'Transport',
  'Serwis',
  'Kancelaria',
  'Szkoła Językowa',
  'Meble',
  'Agencja',
  'Pracownia',
];
const FIRM_NAMES = [
  'Pod Dudkiem',
  'Żółta Pliszka',
  'Trzy Czyżyki',
  'Modra Sójka',
  'Gżegżółka',
  'Stary Puszczyk',
  'Śmigły Jerzyk',
  'Kos i Kawka',
  'Mały Strzyżyk',
  'Srebrna Rybitwa',
  'Dwa Żurawie',
  'Biała Czapla',
  'Rudy Rudzik',
  'Leśny Gil',
  'Pod Wilgą',
  'Szybka Jaskółka',
  'Polny Skowronek',
  'Siwa Mewa',
  'Czujny Kowalik',
  'Zielony Dzięcioł',
  'Nocny Lelek',
  'Wesoły Szczygieł',
  'Górski Pluszcz',
  'Cichy Derkacz',
  'Pod Bąkiem',
  'Złota Zięba',
  'Bystra Pustułka',
  'Czarny Łabędź',
  'Stado Szpaków',
  'Morski Głuptak',
  'Dumny Bażant',
  'Pod Kraską',
  'Wodny Perkoz',
];
const LEGAL_FORMS = ['sp. z o.o.', 'sp. z o.o.', 's.c.', 'sp.j.', 'S.A.'];
const STREETS = ['ul. Próbna', 'ul. Zmyślona', 'al. Przykładowa', 'ul. Wzorcowa', 'pl. Pokazowy', 'ul. Bajkowa'];

const TOWNS = [
  { city: 'Gdańsk', postcode: '80', area: '58' },
  { city: 'Lublin', postcode: '20', area: '81' },
  { city: 'Warszawa', postcode: '02', area: '22' },
  { city: 'Tychy', postcode: '43', area: '32' },
  { city: 'Ostrołęka', postcode: '07', area: '29' },
  { city: 'Radom', postcode: '26', area: '48' },
];

function madeUpNip(random: Random): string {
  return cleanNip(`999${random.digits(7)}`) ?? madeUpNip(random);
}

function madeUpName(random: Random, kind: SubscriberDetails['kind']): string {
  if (kind === 'business') return `${random.pick(TRADES)} „${random.pick(FIRM_NAMES)}” ${random.pick(LEGAL_FORMS)}`;
  const stem = random.pick(SURNAME_STEMS);
  return random.chance(0.5) ? `${random.pick(WOMEN)} ${stem}ka` : `${random.pick(MEN)} ${stem}ki`;
}

export function madeUpSubscriber(
  random: Random,
  kind: SubscriberDetails['kind'],
  ref: string,
): SubscriberDetails & { area: string } {
  const { city, postcode, area } = random.pick(TOWNS);
  return {
    kind,
    name: madeUpName(random, kind),
    nip: kind === 'business' ? madeUpNip(random) : null,
    street: `${random.pick(STREETS)} ${random.between(1, 80)}`,
    postcode: `${postcode}-${random.digits(3)}`,
    city,
    email: kind === 'business' || random.chance(0.7) ? `${ref.toLowerCase()}@example.com` : null,
    area,
  };
}
