# Rows are the list's sections, 2 to 8. It prints no gross in sections 6 to 8.
format: 1
id: transnet-sekundowy-2013
name: tr@ns.net.pl Plan Sekundowy
operator: tr@ns.net.pl
validFrom: 2013-12-01
terms: [indefinite]

rules:
  calls: { basis: net, unit: 1, rounding: half-up, bundleUnit: 1 }
  fees: { daysInMonth: 30, lastMonth: whole, firstInvoice: first-full-month, paymentDays: 14 }
  termination: { kind: none }

include: [free-numbers]

# Nothing on this list has an activation fee.
plans:
  - id: sekundowy
    name: Plan Sekundowy
    monthly: [{ net: 6.00, gross: 7.32, row: 3 }]
    includes: { sip-account: 1, number: 1 }

addons:
  - id: virtual-fax
    name: { pl: Faks na e-mail, en: Fax to e-mail }
    monthly: [{ net: 3.00, gross: 3.66, row: 3 }]
  - id: voicemail-email
    name: { pl: Poczta głosowa na e-mail, en: Voicemail to e-mail }
    monthly: [{ net: 3.00, gross: 3.66, row: 3 }]
  - id: sip-account
    name: { pl: Dodatkowe konto SIP, en: Extra SIP account }
    monthly: [{ net: 4.00, gross: 4.92, row: 3 }]
  - id: clip
    name: { pl: Prezentacja numeru dzwoniącego (CLIP), en: Caller ID (CLIP) }
    monthly: [{ net: 0.00, gross: 0.00, row: 3 }]
    max: 1
  - id: clir
    name: { pl: Zastrzeżenie własnego numeru (CLIR), en: Withheld number (CLIR) }
    monthly: [{ net: 0.00, gross: 0.00, row: 3 }]
    max: 1

numberFees:
  - id: number
    name: { pl: Dodatkowy numer, en: Extra number }
    classes: [standard, silver, gold, 801, virtual, ported, foreign, mobile, msn, ddi, pool]
    monthly: [{ net: 2.00, gross: 2.44, row: 3 }]

services:
  - id: device
    name: { pl: Telefon lub bramka VoIP, en: VoIP phone or gateway }
    price: [{ net: 130.08, gross: 160.00, row: 2 }]
    role: device

bands:
  - id: working-8-18
    name: { pl: Dni robocze 8–18, en: Working days 8–18 }
    days: working
    from: 08:00
    to: 18:00
    assumed: true
  - id: free-8-18
    name: { pl: Weekendy i święta 8–18, en: Weekends and holidays 8–18 }
    days: free
    from: 08:00
    to: 18:00
    assumed: true
  - id: all-18-8
    name: { pl: Codziennie 18–8, en: Every day 18–8 }
    days: all
    from: 18:00
    to: 08:00
    assumed: true
  - id: all-8-22
    name: { pl: Codziennie 8–22, en: Every day 8–22 }
    days: all
    from: 08:00
    to: 22:00
  - id: all-22-8
    name: { pl: Codziennie 22–8, en: Every day 22–8 }
    days: all
    from: 22:00
    to: 08:00

rates:
  - id: local
    name: { pl: Lokalne, en: Local }
    row: 4
    category: local
    to: [fixed]
    distance: local
    prices: [{ net: 0.06, gross: 0.07 }]
  - id: inter-zone
    name: { pl: Międzystrefowe, en: Inter-zone }
    row: 4
    category: inter-zone
    to: [fixed]
    distance: inter-zone
    prices: [{ net: 0.06, gross: 0.07 }]
  - id: mobile
    name: { pl: 'Komórkowe Orange, Plus, T-Mobile', en: 'Mobile, Orange, Plus, T-Mobile' }
    row: 4
    category: mobile
    to: [mobile]
    networks: [orange, plus, t-mobile]
    prices: [{ net: 0.20, gross: 0.25 }]
  - id: mobile-centernet
    name: { pl: Komórkowe CenterNet, en: 'Mobile, CenterNet' }
    row: 4
    category: mobile
    to: [mobile]
    networks: [centernet]
    prices: [{ net: 0.25, gross: 0.31 }]
  - id: mobile-play
    name: { pl: 'Komórkowe Play, Polsat', en: 'Mobile, Play, Polsat' }
    row: 4
    category: mobile
    to: [mobile]
    networks: [play, polsat]
    prices: [{ net: 0.35, gross: 0.43 }]
  - id: zone-1
    name: { pl: Strefa 1, en: Zone 1 }
    row: 5
    category: international
    note: >-
      Hawaii, Alaska, the UK's local rate (0845), and libphonenumber's premium and shared-cost ranges of France, Spain
      and Germany.
    countries: [AT, BE, DE, ES, FR, GB, NL, PT, SE, US, VA]
    # prettier-ignore
    prefixes: [
      +1808, +1907, +3381, +3382, +3383, +3384, +3385, +3386, +3388, +3389,
      +34803, +34806, +34807, +34901, +34902, +44845, +49137, +49138, +49180, +49900,
    ]
    unmapped: [Papua New Guinea audiotext]
    prices: [{ net: 0.09, gross: 0.11 }]
  - id: zone-2
    name: { pl: Strefa 2, en: Zone 2 }
    row: 5
    category: international
    note: The prefixes are libphonenumber's premium and shared-cost ranges of Switzerland and Norway.
    countries: [AU, CA, CH, CZ, DK, EE, FI, GR, IE, IL, IS, IT, LI, LU, NO]
    prefixes: [+41840, +41842, +41844, +41848, +41900, +41901, +41906, +47810, +47820, +47829]
    prices: [{ net: 0.25, gross: 0.31 }]
  - id: zone-3
    name: { pl: Strefa 3, en: Zone 3 }
    row: 5
    category: international
    countries: [AD, CN, GI, HU, JP, LT, MC, MT, NZ, RU, SK, SM, VI]
    mobileCountries: [CN, RU]
    prices: [{ net: 0.35, gross: 0.43 }]
  - id: zone-4
    name: { pl: Strefa 4, en: Zone 4 }
    row: 5
    category: international
    countries: [BR, CY, HK, HR, LV, PR, SI, UA, ZA]
    mobileCountries: [HK, UA]
    prices: [{ net: 0.55, gross: 0.68 }]
  - id: zone-5
    name: { pl: Strefa 5, en: Zone 5 }
    row: 5
    category: international
    countries: [BG, FO, RO, SG, VG]
    mobileCountries: [SG]
    prices: [{ net: 0.75, gross: 0.92 }]
  - id: zone-6
    name: { pl: Strefa 6, en: Zone 6 }
    row: 5
    category: international
    countries: [AL, BY, GE, KR, MY, TR]
    mobileCountries: [AL, BY, CZ, GE, GR, IL, KR, LT, MY, NO]
    prices: [{ net: 0.85, gross: 1.05 }]
  - id: zone-7
    name: { pl: Strefa 7, en: Zone 7 }
    row: 5
    category: international
    countries: [AZ, KZ, ME, RS, TW]
    mobileCountries: [AD, AZ, GI, IE, LI, LU, SI, TR, TW]
    prices: [{ net: 0.95, gross: 1.17 }]
  - id: zone-8
    name: { pl: Strefa 8, en: Zone 8 }
    row: 5
    category: international
    note: >-
      From libphonenumber: US freephone, Chile's shared-cost range, and the UK's personal numbers (070), pagers (076,
      but not the Manx mobiles), national rate (0870) and special services (the rest of 084 and 087).
    countries: [AM, AR, BA, CL, CO, ID, IN, IR, KG, LY, MD, MK, NG, TH, TJ, TM, UZ]
    # prettier-ignore
    mobileCountries: [
      AM, AR, AT, AU, BA, BE, BG, BR, CL, CO, CY, DE, DK, EE, ES, FI, FR, GB, HR, HU, IN, IR, IS, IT, JP,
      KG, KZ, LV, LY, MC, MD, ME, MT, PT, RO, RS, SE, SK, TH, UZ, ZA,
    ]
    # prettier-ignore
    prefixes: [
      +1800, +1833, +1844, +1855, +1866, +1877, +1888, +4470, +44760, +447623,
      +447625, +447626, +44763, +44764, +44765, +44766, +44767, +44768, +44769, +44842,
      +44843, +44844, +44870, +44871, +44872, +44873, +56600,
    ]
    prices: [{ net: 0.95, gross: 1.17 }]
  - id: zone-9
    name: { pl: Strefa 9, en: Zone 9 }
    row: 5
    category: international
    countries: [BQ, CR, CW, DO, DZ, GH, MX, VN]
    mobileCountries: [CH, CR, DO, DZ, GH, ID, MK, MX, NL, NZ, TJ, VN]
    prices: [{ net: 1.10, gross: 1.35 }]
  - id: zone-10
    name: { pl: Strefa 10, en: Zone 10 }
    row: 5
    category: international
    countries: [AE, AS, EG, GF, GU, MP, MW, PH, PS, SV]
    mobileCountries: [AE, EG, NG, PH, PS, SV]
    prices: [{ net: 1.25, gross: 1.54 }]
  - id: zone-11
    name: { pl: Strefa 11, en: Zone 11 }
    row: 5
    category: international
    # prettier-ignore
    countries: [
      AG, AI, AO, AW, BB, BD, BF, BH, BI, BJ, BM, BN, BO, BS, BT, BW, BZ, CF, CG, CI, EC, FJ, GA, GD, GM,
      GN, GP, GT, HN, JM, JO, KH, KN, KW, KY, LB, LC, LS, MA, MN, MO, MQ, MR, MU, MZ, NA, NI, PA, PE, PF,
      PK, PY, QA, RE, SA, SC, SD, SN, SZ, TC, TN, TZ, UG, UY, VC, VE, YT, ZM, ZW,
    ]
    # prettier-ignore
    mobileCountries: [
      AO, AW, BD, BH, BI, BJ, BN, BO, BS, BW, CI, EC, GA, GD, GM, GP, GT, HN, JM, JO, KH, KN, KW, LC, MA,
      MO, MQ, MR, NI, PA, PE, PK, PY, QA, RE, SA, SN, SZ, TN, TZ, UG, UY, VC, VE, YT, ZW,
    ]
    unmapped: [Antigua and Barbuda audiotext, Fiji audiotext, TP database]
    prices: [{ net: 1.65, gross: 2.03 }]
  - id: zone-12
    name: { pl: Strefa 12, en: Zone 12 }
    row: 5
    category: international
    # prettier-ignore
    countries: [
      AF, CC, CD, CM, CV, DM, ER, FM, GQ, IQ, KE, KM, LA, LK, LR, MG, MH, ML, MM, MS, MV, NC, NE, OM, PG,
      RW, SL, SR, SY, TD, TG, TT, YE,
    ]
    mobileCountries: [CD, CM, DM, GQ, KE, LB, LK, LR, MG, NA, NC, NE, OM, RW, SL, SR, SY]
    prices: [{ net: 2.10, gross: 2.58 }]
  - id: zone-13
    name: { pl: Strefa 13, en: Zone 13 }
    row: 5
    category: international
    note: +53 99 is Guantanamo Bay, as public lists of calling codes give it.
    countries: [AC, CK, DJ, ET, FK, GL, HT, IO, NP, SH, TK, WS]
    mobileCountries: [ET, GF, GL, HT]
    prefixes: [+5399]
    prices: [{ net: 2.90, gross: 3.57 }]
  - id: zone-14
    name: { pl: Strefa 14, en: Zone 14 }
    row: 5
    category: international
    note: >-
      Guyana's premium range is libphonenumber's. +672 10 to 13 are the Antarctic bases (World Telephone Numbering
      Guide).
    countries: [CU, CX, GW, GY, KI, KP, NF, NR, NU, PM, PW, SB, SO, TO, TV, VU, WF]
    prefixes: [+5929008, +67210, +67211, +67212, +67213]
    unmapped: [Norfolk Island premium]
    prices: [{ net: 3.36, gross: 4.43 }]
  - id: zone-15
    name: { pl: Strefa 15, en: Zone 15 }
    row: 5
    category: international
    note: >-
      Inmarsat B (3), M (6) and Mini-M (76) under +870 to +874, as Industry Canada’s MMSI search explains Inmarsat
      numbers, less the data services (39, 60) that the list leaves out. +882 16 is Thuraya (Wikipedia, Global Mobile
      Satellite System).
    countries: [ST, TL]
    # prettier-ignore
    prefixes: [
      +87030, +87130, +87230, +87330, +87430, +87031, +87131, +87231, +87331, +87431,
      +87032, +87132, +87232, +87332, +87432, +87033, +87133, +87233, +87333, +87433,
      +87034, +87134, +87234, +87334, +87434, +87035, +87135, +87235, +87335, +87435,
      +87036, +87136, +87236, +87336, +87436, +87037, +87137, +87237, +87337, +87437,
      +87038, +87138, +87238, +87338, +87438, +87061, +87161, +87261, +87361, +87461,
      +87062, +87162, +87262, +87362, +87462, +87063, +87163, +87263, +87363, +87463,
      +87064, +87164, +87264, +87364, +87464, +87065, +87165, +87265, +87365, +87465,
      +87066, +87166, +87266, +87366, +87466, +87067, +87167, +87267, +87367, +87467,
      +87068, +87168, +87268, +87368, +87468, +87069, +87169, +87269, +87369, +87469,
      +87076, +87176, +87276, +87376, +87476, +88216,
    ]
    prices: [{ net: 6.10, gross: 7.50 }]
  - id: zone-16
    name: { pl: Strefa 16, en: Zone 16 }
    row: 5
    category: international
    note: >-
      Iridium's codes are printed. Globalstar (+881 8 and 9) and EMSAT (+882 13) are from public lists of calling
      codes.
    prefixes: [+8816, +8817, +8818, +8819, +88213]
    unmapped: [Norfolk Island audiotext]
    prices: [{ net: 9.90, gross: 12.18 }]
  - id: zone-17
    name: { pl: Strefa 17, en: Zone 17 }
    row: 5
    category: international
    note: Inmarsat A (1) in the four ocean regions, as Industry Canada’s MMSI search explains Inmarsat numbers.
    prefixes: [+8711, +8721, +8731, +8741]
    prices: [{ net: 12.00, gross: 14.76 }]
  - id: shared-cost-8011
    name: { pl: 'Infolinia 801 1, 801 2, 801 7, 801 8', en: 'Shared-cost 801 1, 801 2, 801 7, 801 8' }
    row: 6
    category: shared-cost
    prefixes: [8011, 8012, 8017, 8018]
    per: call
    prices: [{ net: 0.29 }]
  - id: shared-cost-8013
    name: { pl: 'Infolinia 801 3, 801 9', en: 'Shared-cost 801 3, 801 9' }
    row: 6
    category: shared-cost
    prefixes: [8013, 8019]
    per: unit
    prices:
      - { bands: [all-8-22], unit: 180, net: 0.29 }
      - { bands: [all-22-8], unit: 360, net: 0.29 }
  - id: shared-cost-8014
    name: { pl: Infolinia 801 4, en: Shared-cost 801 4 }
    row: 6
    category: shared-cost
    prefixes: [8014]
    unit: 60
    prices:
      - { bands: [working-8-18], net: 0.40 }
      - { bands: [free-8-18], net: 0.30 }
      - { bands: [all-18-8], net: 0.20 }
  - id: shared-cost-8010
    name: { pl: 'Infolinia 801 0, 801 5, 801 6', en: 'Shared-cost 801 0, 801 5, 801 6' }
    row: 6
    category: shared-cost
    prefixes: [8010, 8015, 8016]
    unit: 60
    prices: [{ net: 0.29 }]
  - id: shared-cost-8041
    name: { pl: Infolinia 804 1, en: Shared-cost 804 1 }
    row: 6
    category: shared-cost
    prefixes: [8041]
    per: unit
    prices:
      - { bands: [all-8-22], unit: 180, net: 0.29 }
      - { bands: [all-22-8], unit: 360, net: 0.29 }
  - id: shared-cost-8042
    name: { pl: Infolinia 804 2, en: Shared-cost 804 2 }
    row: 6
    category: shared-cost
    prefixes: [8042]
    unit: 60
    prices: [{ net: 0.29 }]
  - id: premium-7001
    name: { pl: 'Numery premium 70x 1, 300 1', en: 'Premium 70x 1, 300 1' }
    row: 7
    category: premium
    prefixes: [7001, 7011, 7081, 3001]
    unit: 60
    prices: [{ net: 0.29 }]
  - id: premium-7002
    name: { pl: 'Numery premium 70x 2, 300 2', en: 'Premium 70x 2, 300 2' }
    row: 7
    category: premium
    prefixes: [7002, 7012, 7082, 3002]
    unit: 60
    prices: [{ net: 1.05 }]
  - id: premium-7003
    name: { pl: 'Numery premium 70x 3, 300 3', en: 'Premium 70x 3, 300 3' }
    row: 7
    category: premium
    prefixes: [7003, 7013, 7083, 3003]
    unit: 60
    prices: [{ net: 1.69 }]
  - id: premium-7004
    name: { pl: 'Numery premium 70x 4, 300 4', en: 'Premium 70x 4, 300 4' }
    row: 7
    category: premium
    prefixes: [7004, 7014, 7084, 3004]
    unit: 60
    prices: [{ net: 2.10 }]
  - id: premium-7005
    name: { pl: 'Numery premium 70x 5, 300 5', en: 'Premium 70x 5, 300 5' }
    row: 7
    category: premium
    prefixes: [7005, 7015, 7085, 3005]
    unit: 60
    prices: [{ net: 3.00 }]
  - id: premium-7006
    name: { pl: 'Numery premium 70x 6, 300 6', en: 'Premium 70x 6, 300 6' }
    row: 7
    category: premium
    prefixes: [7006, 7016, 7086, 3006]
    unit: 60
    prices: [{ net: 3.46 }]
  - id: premium-7007
    name: { pl: 'Numery premium 70x 7, 300 7', en: 'Premium 70x 7, 300 7' }
    row: 7
    category: premium
    prefixes: [7007, 7017, 7087, 3007]
    unit: 60
    prices: [{ net: 4.00 }]
  - id: premium-7008
    name: { pl: 'Numery premium 70x 8, 300 8', en: 'Premium 70x 8, 300 8' }
    row: 7
    category: premium
    prefixes: [7008, 7018, 7088, 3008]
    unit: 60
    prices: [{ net: 6.25 }]
  - id: premium-7009
    name: { pl: 'Numery premium 70x 9, 300 9', en: 'Premium 70x 9, 300 9' }
    row: 7
    category: premium
    prefixes: [7009, 7019, 7089, 3009]
    per: call
    prices: [{ net: 8.12 }]
  - id: premium-7071
    name: { pl: Numery premium 707 1, en: Premium 707 1 }
    row: 7
    category: premium
    prefixes: [7071]
    per: call
    prices: [{ net: 0.29 }]
  - id: premium-7072
    name: { pl: Numery premium 707 2, en: Premium 707 2 }
    row: 7
    category: premium
    prefixes: [7072]
    per: call
    prices: [{ net: 0.87 }]
  - id: premium-7073
    name: { pl: Numery premium 707 3, en: Premium 707 3 }
    row: 7
    category: premium
    prefixes: [7073]
    per: call
    prices: [{ net: 1.74 }]
  - id: premium-7074
    name: { pl: Numery premium 707 4, en: Premium 707 4 }
    row: 7
    category: premium
    prefixes: [7074]
    per: call
    prices: [{ net: 2.61 }]
  - id: premium-7075
    name: { pl: Numery premium 707 5, en: Premium 707 5 }
    row: 7
    category: premium
    prefixes: [7075]
    per: call
    prices: [{ net: 3.48 }]
  - id: premium-7076
    name: { pl: Numery premium 707 6, en: Premium 707 6 }
    row: 7
    category: premium
    prefixes: [7076]
    per: call
    prices: [{ net: 4.35 }]
  - id: premium-4001
    name: { pl: Numery premium 400 1, en: Premium 400 1 }
    row: 7
    category: premium
    prefixes: [4001]
    per: call
    prices: [{ net: 1.16 }]
  - id: premium-4002
    name: { pl: Numery premium 400 2, en: Premium 400 2 }
    row: 7
    category: premium
    prefixes: [4002]
    per: call
    prices: [{ net: 2.03 }]
  - id: premium-4003
    name: { pl: Numery premium 400 3, en: Premium 400 3 }
    row: 7
    category: premium
    prefixes: [4003]
    per: call
    prices: [{ net: 3.19 }]
  - id: premium-4004
    name: { pl: Numery premium 400 4, en: Premium 400 4 }
    row: 7
    category: premium
    prefixes: [4004]
    per: call
    prices: [{ net: 4.06 }]
  - id: directory
    name: { pl: Biuro numerów, en: Directory enquiries }
    row: 8
    category: short
    numbers: [118913]
    per: call
    prices: [{ net: 1.16 }]
  # The list prints four-digit 9xxx numbers, which are dialled as 19xxx today.
  - id: data-bank
    name: { pl: Bank danych, en: Data bank }
    row: 8
    category: short
    numbers: [9493, 19493]
    unit: 60
    prices: [{ net: 1.69 }]
  - id: city-information
    name: { pl: Informacja miejska, en: City information }
    row: 8
    category: short
    numbers: [9491, 19491]
    unit: 60
    prices: [{ net: 1.05 }]
  - id: directory-international
    name: { pl: Międzynarodowe biuro numerów, en: International directory enquiries }
    row: 8
    category: short
    numbers: [118912]
    unit: 60
    prices: [{ net: 2.00 }]
  - id: information-19228
    name: { pl: Serwis informacyjny 19228, en: Information service 19228 }
    row: 8
    category: short
    numbers: [9228, 19228]
    unit: 60
    prices: [{ net: 0.29 }]
  - id: information
    name: { pl: Serwisy informacyjne, en: Information services }
    row: 8
    category: short
    # prettier-ignore
    numbers: [
      9220, 9221, 9222, 9225, 9226, 9227, 9229, 9310, 9311, 9312, 9313, 9314, 9315, 9316, 9319,
      9377, 9388, 9420, 9423, 9428, 9438, 9470, 9489, 9570, 9571, 9574, 9575, 19220, 19221, 19222,
      19225, 19226, 19227, 19229, 19310, 19311, 19312, 19313, 19314, 19315, 19316, 19319, 19377, 19388, 19420,
      19423, 19428, 19438, 19470, 19489, 19570, 19571, 19574, 19575,
    ]
    unit: 60
    prices: [{ net: 0.58 }]
  - id: short-other
    name: { pl: Pozostałe numery skrócone, en: Other short numbers }
    row: 8
    category: short
    note: The price of a local call, by the started minute.
    to: [short]
    unit: 60
    prices: [{ net: 0.06, gross: 0.07 }]

settled:
  - rule: gross-mismatch
    at: plans/sekundowy/monthly
    figures: [6.00, 7.32]
    how: &stale-gross
      pl: Brutto zostało z czasów dawnej stawki VAT. Liczymy od netto.
      en: The gross is left over from the old VAT rate. The net is billed.
  - rule: gross-mismatch
    at: addons/virtual-fax/monthly
    figures: [3.00, 3.66]
    how: *stale-gross
  - rule: gross-mismatch
    at: addons/voicemail-email/monthly
    figures: [3.00, 3.66]
    how: *stale-gross
  - rule: gross-mismatch
    at: numberFees/number/monthly
    figures: [2.00, 2.44]
    how: *stale-gross
  - rule: gross-mismatch
    at: rates/zone-14
    figures: [3.36, 4.43]
    how:
      pl: Brutto wydrukowano błędnie. Liczymy 3,36 netto.
      en: The gross is a misprint. 3.36 net is billed.
  - rule: band-hours
    at: bands/working-8-18
    figures: [08:00, 18:00]
    how: &usual-hours
      pl: Przyjęto godziny, które inne cenniki podają przy tych samych cenach za 801 4.
      en: The hours are those that other lists give with the same prices for 801 4.
  - rule: band-hours
    at: bands/free-8-18
    figures: [08:00, 18:00]
    how: *usual-hours
  - rule: band-hours
    at: bands/all-18-8
    figures: [18:00, 08:00]
    how: *usual-hours
  - rule: countries-missing
    at: rates
    figures: [SS, SX, XK]
    how:
      pl: Nie dopisujemy cen, których cennik nie ma. Takie połączenia czekają na wycenę.
      en: No price is made up for them. Such calls are kept, unrated.
