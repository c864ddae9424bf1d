import { describe, expect, it } from 'vitest';
import { NUMBER_CLASSES } from '@/lib/numbering/numbering-plan';
import { addonOf, planOf, serviceOf } from '@/lib/tariffs/find-in-tariff';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { expectEach, fixedNumberIn, inmarsatNumbers, itPricesZones, netOf, numberIn, words } from '@/test/price-lists';
import { listPrice } from '@/test/rating';

const PLAN = 'sekundowy';
const tariff = shippedTariffOfPlan(PLAN);

describe('Sekundowy fees', () => {
  it('costs 6.00 a month with one account and one number, and nothing to activate or leave', () => {
    const { monthly, activation, includes } = planOf(tariff, PLAN);
    expect([netOf(monthly), netOf(activation)]).toEqual(['6.00', 'none']);
    expect(includes).toEqual({ 'sip-account': 1, number: 1 });
    expect(tariff.rules.termination.kind).toBe('none');
  });

  it.each([
    ['virtual-fax', '3.00'],
    ['voicemail-email', '3.00'],
    ['sip-account', '4.00'],
    ['clip', '0.00'],
    ['clir', '0.00'],
  ])('%s costs %s a month and nothing to activate', (id, net) => {
    const { monthly, activation } = addonOf(tariff, id);
    expect([netOf(monthly), netOf(activation)]).toEqual([net, 'none']);
  });

  it('charges 2.00 for a further number of any class, and 130.08 for a device', () => {
    expect(tariff.numberFees.map((fee) => [netOf(fee.monthly), fee.classes])).toEqual([['2.00', NUMBER_CLASSES]]);
    expect(netOf(serviceOf(tariff, 'device').price)).toBe('130.08');
  });
});

describe('Sekundowy calls in Poland', () => {
  it.each([
    ['585550100', null, '0.60'],
    ['225550100', null, '0.60'],
    ['225550100', 'own', '0.60'],
    ['601234567', 'orange', '2.00'],
    ['601234567', 'plus', '2.00'],
    ['601234567', 't-mobile', '2.00'],
    ['601234567', 'centernet', '2.50'],
    ['601234567', 'play', '3.50'],
    ['601234567', 'polsat', '3.50'],
    ['601234567', 'other', '2.00'],
  ])('charges ten minutes to %s in network %s %s at any time', (to, network, net) => {
    for (const time of ['2026-10-06 12:00:00', '2026-10-10 12:00:00', '2026-10-06 20:00:00']) {
      expect(listPrice(PLAN, to, 600, { network, time })).toBe(net);
    }
  });

  it('charges by the second and rounds each call half up', () => {
    expect([4, 5, 14, 15].map((seconds) => listPrice(PLAN, '225550100', seconds))).toEqual(
      words('0.00 0.01 0.01 0.02'),
    );
  });

  it.each([
    ['8011 8012 8017 8018', '0.29'],
    ['8015 8016 8010 8042', '0.58'],
    ['3001 7001 7011 7081', '0.58'],
    ['3002 7002 7012 7082', '2.10'],
    ['3003 7003 7013 7083', '3.38'],
    ['3004 7004 7014 7084', '4.20'],
    ['3005 7005 7015 7085', '6.00'],
    ['3006 7006 7016 7086', '6.92'],
    ['3007 7007 7017 7087', '8.00'],
    ['3008 7008 7018 7088', '12.50'],
    ['3009 7009 7019 7089', '8.12'],
    ['7071', '0.29'],
    ['7072', '0.87'],
    ['7073', '1.74'],
    ['7074', '2.61'],
    ['7075', '3.48'],
    ['7076', '4.35'],
    ['4001', '1.16'],
    ['4002', '2.03'],
    ['4003', '3.19'],
    ['4004', '4.06'],
    ['7000 7031 7041 7077 4005 8043 39', 'unrated'],
  ])('charges 61 s to ranges %s %s', (ranges, net) => {
    expectEach(PLAN, words(ranges).map(numberIn), 61, net);
  });

  it.each([
    ['08:00:00', 180, '0.29'],
    ['08:00:00', 181, '0.58'],
    ['07:59:59', 360, '0.29'],
    ['21:59:59', 360, '0.58'],
    ['22:00:00', 360, '0.29'],
    ['22:00:00', 361, '0.58'],
  ])('charges 801 3, 801 9 and 804 1 at %s for %i s %s', (time, seconds, net) => {
    expectEach(PLAN, words('8013 8019 8041').map(numberIn), seconds, net, { time: `2026-10-06 ${time}` });
  });

  it.each([
    ['2026-10-06 08:00:00', '0.80'],
    ['2026-10-06 07:59:59', '0.60'],
    ['2026-10-06 17:59:59', '0.60'],
    ['2026-10-06 18:00:00', '0.40'],
    ['2026-10-11 12:00:00', '0.60'],
    ['2026-10-11 18:00:00', '0.40'],
    ['2026-11-11 12:00:00', '0.60'],
  ])('charges 61 s to 801 4 at %s %s', (time, net) => {
    expect(listPrice(PLAN, '801400400', 61, { time })).toBe(net);
  });

  it.each([
    ['118913', '1.16'],
    ['9493 19493', '3.38'],
    ['9491 19491', '2.10'],
    ['118912', '4.00'],
    ['9228 19228', '0.58'],
    ['19115 9191 118000 19223', '0.12'],
  ])('charges 61 s to short numbers %s %s', (numbers, net) => {
    expectEach(PLAN, words(numbers), 61, net);
  });

  it('charges the information services 0.58 a started minute, dialled as 9xxx or 19xxx', () => {
    const numbers = words(`9220 9221 9222 9225 9226 9227 9229 9310 9311 9312 9313 9314 9315 9316 9319 9377 9388 9420
      9423 9428 9438 9470 9489 9570 9571 9574 9575`);
    expectEach(PLAN, [...numbers, ...numbers.map((number) => `1${number}`)], 61, '1.16');
  });
});

describe('Sekundowy calls abroad', () => {
  itPricesZones(PLAN, [
    ['zone 1', '0.09', 'AT BE FR ES NL DE PT SE US VA GB'],
    ['zone 2', '0.25', 'AU CZ DK EE FI GR IE IS IL CA LI LU NO CH IT'],
    ['zone 3', '0.35', 'AD CN GI JP LT MT MC NZ RU SM SK HU VI', 'CN RU'],
    ['zone 4', '0.55', 'BR HR CY HK LV PR ZA SI UA', 'HK UA'],
    ['zone 5', '0.75', 'BG RO SG VG FO', 'SG'],
    ['zone 6', '0.85', 'AL BY GE MY TR KR', 'CZ GR IL KR LT NO AL BY GE MY'],
    ['zone 7', '0.95', 'AZ KZ ME RS TW', 'AD GI IE LI LU SI TW TR AZ'],
    [
      'zone 8',
      '0.95',
      'AR AM BA CL IN ID IR KG CO LY MK MD NG TJ TH TM UZ',
      `AU AT BE BR BG CL HR CY DK EE FI FR ES IS JP KZ CO LY LV MT MD MC ME DE PT ZA RO RS SK SE TH HU GB IT AR AM BA IN
       IR KG UZ`,
    ],
    ['zone 9', '1.10', 'DZ CW BQ DO GH CR MX VN', 'DO GH NL ID CR MK NZ CH VN DZ MX TJ'],
    ['zone 10', '1.25', 'AS EG PH GU GF MW PS SV MP AE', 'EG PH NG PS SV AE'],
    [
      'zone 11',
      '1.65',
      `AO AI AG SA AW BH BD BB BZ BJ BM BT BO BW BN BF BI CI EC FJ GA GM GD GP GT GN HN JM JO KY KH QA CG KW LS LB MO MA
       MQ MR YT MN MZ NA NI PK PA PY PE PF CF RE LC KN VC SN SC SD SZ TZ TN UG UY VE BS TC ZM ZW MU`,
      `AO SA BH BJ BO BN BI CI EC GA GM GP GT HN JM JO KH QA KW MO MA MQ MR YT NI PK PA PY PE RE LC VC SN SZ TZ TN UG UY
       VE ZW AW BS BD BW GD KN`,
    ],
    [
      'zone 12',
      '2.10',
      'AF CV TD DM ER GQ IQ YE CM KE KM CD LA LR MG MV ML FM MS MM NE NC OM PG RW SL LK SR SY TG TT CC MH',
      'CM KE CD LB LR MG NA NE NC OM RW SL LK SR SY DM GQ',
    ],
    ['zone 13', '2.90', 'AC IO DJ ET FK GL HT NP TK CK WS SH', 'ET GL GF HT'],
    ['zone 14', '3.36', 'GY KI KP CU NU PW PM SO TO TV VU WF NF CX SB NR GW'],
    ['zone 15', '6.10', 'ST TL'],
  ]);

  it.each([
    ['Hawaii and Alaska', '0.09', '+18085550123 +19075550123'],
    ['the UK local rate', '0.09', '+448451234567'],
    ['French, German and Spanish premium numbers', '0.09', '+33891123456 +499001234567 +34803123456'],
    ['Norwegian and Swiss premium numbers', '0.25', '+4782012345 +41900123456'],
    [
      'UK national, pager, personal and special numbers',
      '0.95',
      '+448701234567 +447640123456 +447012345678 +448441234567',
    ],
    ['US freephone', '0.95', '+18002345678 +18882345678'],
    ['Chilean premium numbers', '0.95', '+566001234567'],
    ['Guantanamo', '2.90', '+53991234'],
    ['Antarctica and Guyana premium', '3.36', '+672106609 +5929008123'],
    ['Thuraya', '6.10', '+8821612345678'],
    ['Iridium, Globalstar and EMSAT', '9.90', '+881612345678 +881712345678 +881812345678 +881912345678 +88213001234'],
    ['Ellipso and 00800', 'unrated', '+881212345678 +80012345678'],
  ])('a minute to %s: %s', (_name, net, numbers) => {
    expectEach(PLAN, words(numbers), 60, net);
  });

  it('prices Inmarsat by service, and not the services that the list leaves out', () => {
    expectEach(PLAN, inmarsatNumbers('32 37 62 68 76'), 60, '6.10');
    expectEach(PLAN, inmarsatNumbers('1', '871 872 873 874'), 60, '12.00');
    expectEach(PLAN, inmarsatNumbers('39 5 60 77'), 60, 'unrated');
  });

  it('charges by the second', () => {
    expect(listPrice(PLAN, '+420212345678', 61)).toBe('0.25');
  });

  it('prices a territory with the country whose code it shares, except under +1', () => {
    expectEach(PLAN, words('GG JE IM').map(fixedNumberIn), 60, '0.09');
    expect(listPrice(PLAN, fixedNumberIn('AX'))).toBe('0.25');
    expectEach(PLAN, words('SX XK SS').map(fixedNumberIn), 60, 'unrated');
  });
});
