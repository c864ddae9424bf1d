import { describe, expect, it } from 'vitest';
import {
  chargesInTurn,
  COUNTRIES_ABROAD,
  expectEach,
  fixedNumberIn,
  inmarsatNumbers,
  itPricesZones,
  numberIn,
  words,
} from '@/test/price-lists';
import { listPrice } from '@/test/rating';

const PLAN = 'szafirowy-30';
const PLANS = ['szafirowy-30', 'szafirowy-70', 'szafirowy-100', 'szafirowy-180'];
const [LOCAL, INTER_ZONE, MOBILE] = ['585550100', '225550100', '601234567'];

describe('Szafirowy calls to lines in Poland', () => {
  const byPlan = (to, time) => PLANS.map((id) => listPrice(id, to, 1, { time })).join(' ');

  it.each(['2026-10-06 08:00:00', '2026-10-06 21:59:59'])('charges the day prices at %s', (time) => {
    expect(byPlan(LOCAL, time)).toBe('0.20 0.18 0.16 0.15');
    expect(byPlan(INTER_ZONE, time)).toBe('0.30 0.28 0.26 0.24');
    expect(byPlan(MOBILE, time)).toBe('0.53 0.52 0.51 0.50');
  });

  it.each([
    '2026-10-06 07:59:59',
    '2026-10-06 22:00:00',
    '2026-10-10 12:00:00',
    '2026-10-11 23:00:00',
    '2026-11-11 12:00:00',
  ])('charges the night, weekend and holiday prices at %s', (time) => {
    expect(byPlan(LOCAL, time)).toBe('0.16 0.15 0.13 0.11');
    expect(byPlan(INTER_ZONE, time)).toBe('0.21 0.19 0.17 0.16');
    expect(byPlan(MOBILE, time)).toBe('0.53 0.52 0.51 0.50');
  });

  it('prices each started minute by the band in which it starts', () => {
    expect(listPrice(PLAN, INTER_ZONE, 61, { time: '2026-10-06 21:59:30' })).toBe('0.51');
  });

  it('charges for its own network as for any other', () => {
    expect(listPrice(PLAN, LOCAL, 60, { network: 'own' })).toBe('0.20');
  });
});

describe('Szafirowy bundles', () => {
  it.each([
    [30, '0.53', '0.30'],
    [70, '0.52', '0.28'],
    [100, '0.51', '0.26'],
    [180, '0.50', '0.24'],
  ])('spends the %i minutes of a plan on fixed numbers, by the started minute', (minutes, mobile, beyond) => {
    const calls = [
      [MOBILE, 60],
      [LOCAL, 1],
      [INTER_ZONE, (minutes - 1) * 60 + 1],
    ];
    expect(chargesInTurn(`szafirowy-${minutes}`, [], calls)).toEqual([mobile, '0.00', beyond]);
  });

  it.each([
    ['minutes-fixed-40', INTER_ZONE, 30 + 40, '0.30'],
    ['minutes-fixed-80', LOCAL, 30 + 80, '0.20'],
    ['minutes-fixed-120', INTER_ZONE, 30 + 120, '0.30'],
    ['minutes-mobile-20', MOBILE, 20, '0.53'],
    ['minutes-mobile-40', MOBILE, 40, '0.53'],
    ['minutes-mobile-60', MOBILE, 60, '0.53'],
    ['minutes-intl-30', '+4930123456', 30, '0.37'],
    ['minutes-intl-60', '+4930123456', 60, '0.37'],
  ])('with %s, calls to %s are free for %i minutes, and the next costs %s', (pack, to, minutes, net) => {
    const calls = [
      ['+33612345678', 60],
      [to, minutes * 60],
      [to, 1],
    ];
    expect(chargesInTurn(PLAN, [pack], calls)).toEqual(['0.90', '0.00', net]);
  });

  it.each(['minutes-intl-30', 'minutes-intl-60'])('%s covers the fixed numbers of twenty countries', (pack) => {
    const covered = COUNTRIES_ABROAD.filter(
      (country) => chargesInTurn(PLAN, [pack], [[fixedNumberIn(country), 60]])[0] === '0.00',
    );
    expect(covered.sort()).toEqual(words('AT BE CZ EE FR GR ES IE CA LT LU LV DE PT RU SK US SE GB IT').sort());
  });
});

describe('Szafirowy special numbers', () => {
  it.each([
    ['118913 19497', '1.16'],
    ['118912 118811 118712', '4.00'],
    ['118000', '2.74'],
    ['19491', '2.10'],
    ['118112 118800', '1.16'],
    ['19228', '0.58'],
    ['19493', '3.38'],
    ['19050 19055 19059', '0.87'],
  ])('charges 61 s to short numbers %s %s, with no set-up', (numbers, net) => {
    expectEach(PLAN, words(numbers), 61, net);
  });

  it.each([
    ['806 8081 8043', '0.00'],
    ['8011 8012 8017 8018', '0.29'],
    ['8013 8019 8041', '0.81'],
    ['8010 8015 8016 8042', '0.81'],
    ['7031 7001 7011 7081', '0.78'],
    ['7032 7002 7012 7082', '2.30'],
    ['7033 7003 7013 7083', '3.58'],
    ['7034 7004 7014 7084', '4.40'],
    ['7035 7005 7015 7085', '6.20'],
    ['7036 7006 7016 7086', '7.12'],
    ['7037 7007 7017 7087', '8.20'],
    ['7038 7008 7018 7088', '12.70'],
    ['7039 7009 7019 7089', '8.32'],
    ['7040', '0.58'],
    ['7041', '1.16'],
    ['7042', '2.03'],
    ['7043', '3.19'],
    ['7044', '4.06'],
    ['7045', '5.22'],
    ['7046', '8.12'],
    ['7047', '10.15'],
    ['7048', '20.01'],
    ['7049', '28.71'],
    ['6422', '8.16'],
    ['2071 2081', '0.58'],
    ['2072 2082', '2.10'],
    ['2073 2083', '3.38'],
    ['2074 2084', '4.20'],
    ['2075 2085', '6.00'],
    ['2076 2086', '6.92'],
    ['2077 2087', '8.00'],
    ['2078 2088', '12.50'],
    ['2079 2089', '16.44'],
    ['7000 7030 7071 8082 3001', 'unrated'],
  ])('charges 61 s to ranges %s %s, set-up included', (ranges, net) => {
    expectEach(PLAN, words(ranges).map(numberIn), 61, net);
  });

  it.each([
    ['2026-10-06 07:59:59', '0.43 0.36 0.36 0.07 0.35 0.22'],
    ['2026-10-06 08:00:00', '0.63 0.56 0.56 0.10 0.53 0.26'],
    ['2026-10-06 17:59:59', '0.63 0.56 0.56 0.10 0.53 0.26'],
    ['2026-10-06 18:00:00', '0.43 0.36 0.36 0.10 0.35 0.26'],
    ['2026-10-06 21:59:59', '0.43 0.36 0.36 0.10 0.35 0.26'],
    ['2026-10-06 22:00:00', '0.43 0.36 0.36 0.07 0.35 0.22'],
    ['2026-10-10 08:00:00', '0.53 0.46 0.46 0.10 0.53 0.26'],
    ['2026-10-10 18:00:00', '0.43 0.36 0.36 0.10 0.35 0.26'],
    ['2026-11-11 12:00:00', '0.53 0.46 0.46 0.10 0.53 0.26'],
  ])('at %s charges a minute to 801 4, 399, another short number, 39, 20 and 64 %s', (time, nets) => {
    const numbers = words('801400400 399123456 19115 391234567 202122 641234567');
    expect(numbers.map((to) => listPrice(PLAN, to, 60, { time }))).toEqual(words(nets));
  });
});

describe('Szafirowy calls abroad', () => {
  itPricesZones(PLAN, [
    ['group 1', '0.37', 'AT BE CZ DK EE FI FR GR ES NL IE CA LI LT LU LV DE NO PT RU SK US CH SE HU GB IT'],
    ['group 2', '0.57', 'AD AR AU BR BG CL CN HR CY GI HK IS IL JP MY MX MD MC NZ MP RO SM RS ME SI KR TW TR UA VI VN'],
    ['group 3', '0.90', 'AL DZ AW AZ BY BA EG GE IN KZ MW MT MA PR AS SG TH TM'],
    ['group 4', '1.23', 'BJ BI GU GN ID LB LY MK NP FO RW TJ UG CI'],
    [
      'group 5',
      '1.64',
      `AF AO AI AG CW BQ SA AM BS BH BD BB BZ BM BT BO BW BN BF TD DM DO VG DJ EC ER ET FJ PH GA GM GH GD GY GF GP GT GQ
       HT HN IR JM YE JO KY KH CM QA KG CO CG CD CR KW LA LS LR MG MO MV ML MH MQ MR MU YT FM MN MS MZ MM NA NE NG NI NC
       OM PK PS PA PY PE PF ZA CF RE KN LC VC SV SN SC SL LK SD SR SZ PM TZ TG TO TT TN TC UY UZ VE AC ZM CV ZW AE`,
    ],
    ['group 6', '2.95', 'NF CK IO FK GL IQ KE KI KM PW PG SY TL TK'],
    ['group 7', '3.44', 'KP CU NR NU SB WS SO SH ST TV VU WF'],
    [
      'mobile group 1',
      '0.90',
      '',
      'AR AU AT BE BG CL CN HR CY CZ DK FI FR GR ES NL HK IE IL LT LU LV MY DE NO PT RU RO SK SI SE TR UA HU GB VN IT',
    ],
    ['mobile group 2', '1.23', '', 'AD BA BR EE GI IS JP KR LI MT MA MX MD MC NZ RS ME CH TW TM'],
  ]);

  it('takes Christmas Island and the Cocos Islands as Australia, and the Antarctic bases as its external territories', () => {
    expectEach(PLAN, words('CX CC').map(fixedNumberIn), 60, '0.57');
    expectEach(PLAN, ['+672106609'], 60, '2.95');
  });

  it('has no price for personal numbers and pagers abroad, which are neither fixed nor mobile', () => {
    expectEach(PLAN, ['+447012345678', '+447640123456', '+4970012345678'], 60, 'unrated');
  });

  it('charges by the started minute, 00800 as group 1', () => {
    expectEach(PLAN, ['+4930123456', '0080012345678'], 61, '0.74');
  });

  it.each([
    ['A', '12.30', [...inmarsatNumbers('32 62 76'), '+881212345678', '+881312345678', '+53991234', '+8821612345678']],
    ['B', '28.69', inmarsatNumbers('1')],
    ['C', '39.34', inmarsatNumbers('5 39 60')],
    ['D', '57.38', ['+881612345678', '+881712345678']],
  ])('prices special group %s at %s a minute', (_group, net, numbers) => {
    expectEach(PLAN, numbers, 60, net);
  });

  it('has no price for what the list leaves out, such as Guinea-Bissau and Globalstar', () => {
    expectEach(PLAN, [...words('GW SX XK SS').map(fixedNumberIn), '+881812345678'], 60, 'unrated');
  });
});
