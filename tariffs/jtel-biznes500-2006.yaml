# The list's tables have no numbers. In order: T1 activation, T2 subscription, T3 options, T4 calls in Poland,
# T5 calls abroad, T6 one-off fees. Its gross is at 22% VAT.
# Premium, shared-cost and short numbers are left to a general list that is not at hand, so they have no rate.
format: 1
id: jtel-biznes500-2006
name: jTel Biznes 500
operator: jTel.pl
validFrom: 2006-12-01
terms: [indefinite, 12]
groups:
  - { id: prot, name: { pl: Klienci firmy prot, en: Customers of the firm prot } }

rules:
  calls: { basis: net, unit: 1, rounding: half-up, bundleUnit: 1 }
  fees: { daysInMonth: 30, lastMonth: whole, firstInvoice: first-full-month, paymentDays: 14 }
  termination: { kind: flat, net: 10.00, gross: 12.20, row: T6 }

include: [free-numbers]

plans:
  - id: biznes-500
    name: Biznes 500
    monthly: [{ net: 89.00, gross: 108.58, row: T2 }]
    activation:
      - { term: indefinite, net: 99.00, gross: 120.78, row: T1 }
      - { term: indefinite, group: prot, net: 1.00, gross: 1.22, row: T1 }
      - { term: 12, net: 1.00, gross: 1.22, row: T1 }
    includes: { sip-account: 10, number: 15, virtual-fax: 1 }
    features:
      - { pl: Numery wewnętrzne, en: Extensions }
      - { pl: Wykaz połączeń online, en: Itemised calls online }
      - { pl: Pokój konferencyjny, en: Conference room }
      - { pl: Połączenia trójstronne, en: Three-way calls }
      - { pl: Panel administracyjny online, en: Online administration }
      - { pl: Przekazywanie i przekierowanie połączeń, en: Call transfer and forwarding }
    bundle: { size: 500, to: [fixed] }

addons:
  - id: clip
    name: { pl: Prezentacja numeru dzwoniącego (CLIP), en: Caller ID (CLIP) }
    monthly: [{ net: 0.00, gross: 0.00, row: T2 }]
    max: 1
  - id: clir
    name: { pl: Zastrzeżenie własnego numeru (CLIR), en: Withheld number (CLIR) }
    monthly: [{ net: 0.00, gross: 0.00, row: T2 }]
    max: 1
  - id: sip-account
    name: { pl: Dodatkowe konto SIP, en: Extra SIP account }
    monthly: [{ net: 3.00, gross: 3.66, row: T3 }]
  - id: virtual-fax
    name: { pl: Faks na e-mail, en: Fax to e-mail }
    monthly: [{ net: 3.00, gross: 3.66, row: T3 }]
    activation: [{ net: 3.00, gross: 3.66, row: T1 }]
  - id: voicemail-email
    name: { pl: Poczta głosowa na e-mail, en: Voicemail to e-mail }
    monthly: [{ net: 3.00, gross: 3.66, row: T3 }]
    activation: [{ net: 3.00, gross: 3.66, row: T1 }]
  - id: ivr-player
    name: IVR Player
    monthly: [{ net: 1.00, gross: 1.22, row: T3 }]
  - id: ivr-menu
    name: IVR Menu
    monthly: [{ net: 9.00, gross: 10.98, row: T3 }]
  - id: ivr-list
    name: IVR List
    monthly: [{ net: 9.00, gross: 10.98, row: T3 }]
  - id: ivr-queues
    name: { pl: IVR Kolejki, en: IVR Queues }
    monthly: [{ net: 19.00, gross: 23.18, row: T3 }]
  - id: ivr-switch
    name: IVR Switch
    monthly: [{ net: 9.00, gross: 10.98, row: T3 }]
  - id: call-barring
    name: { pl: Blokada wybranych numerów, en: Barring of chosen numbers }
    monthly: [{ net: 3.00, gross: 3.66, row: T3 }]
    max: 1
    bars: chosen

numberFees:
  - id: number
    name: { pl: Dodatkowy numer, en: Extra number }
    classes: [standard, silver, gold, 801, virtual, ported, foreign, mobile, msn, ddi, pool]
    monthly: [{ net: 3.00, gross: 3.66, row: T3 }]

services:
  - id: reconnection
    name: { pl: Wznowienie usługi, en: Reconnection }
    price: [{ net: 30.00, gross: 36.60, row: T6 }]
    role: reconnection
  - id: arrears-statement
    name: { pl: Zestawienie zaległości na piśmie, en: Written statement of arrears }
    price: [{ net: 4.10, gross: 5.00, row: T6 }]
    role: arrears-statement
  - id: unfounded-fault
    name: { pl: Bezzasadne wezwanie serwisu (Lublin), en: Unfounded service call (Lublin) }
    price: [{ net: 50.00, gross: 61.00, row: T6 }]
  - id: loan-penalty
    name: { pl: Kara za uszkodzone lub niezwrócone urządzenie, en: Penalty for a damaged or unreturned device }
    price: [{ net: 250.00, gross: 305.00, row: T6 }]
    role: loan-penalty
  - id: downgrade
    name: { pl: Przejście na tańszy abonament, en: Move to a cheaper plan }
    price: [{ net: 49.00, gross: 59.78, row: T6 }]
    note: The list has no cheaper plan, so an agent adds this fee.

rates:
  - id: own
    name: { pl: W sieci operatora, en: Own network }
    row: T4
    category: own
    to: [fixed, mobile, voip]
    networks: [own]
    per: call
    prices: [{ net: 0.00, gross: 0.00 }]
  - id: local
    name: { pl: Lokalne, en: Local }
    row: T4
    category: local
    to: [fixed]
    distance: local
    prices: [{ net: 0.09, gross: 0.11 }]
  - id: inter-zone
    name: { pl: Międzystrefowe, en: Inter-zone }
    row: T4
    category: inter-zone
    to: [fixed]
    distance: inter-zone
    prices: [{ net: 0.09, gross: 0.11 }]
  - id: mobile-withheld
    name: { pl: Komórkowe z numeru zastrzeżonego, en: 'Mobile, number withheld' }
    row: T4
    category: mobile
    to: [mobile]
    clir: true
    prices: [{ net: 0.65, gross: 0.79 }]
  - id: mobile
    name: { pl: Komórkowe z prezentacją numeru, en: 'Mobile, number shown' }
    row: T4
    category: mobile
    to: [mobile]
    clir: false
    prices: [{ net: 0.77, gross: 0.94 }]
  - id: zone-1
    name: { pl: Strefa 1, en: Zone 1 }
    row: T5
    category: international
    note: >-
      The UK's local rate (0845), and libphonenumber's premium and shared-cost ranges of France, Spain, Sweden and
      Germany.
    countries: [AT, BE, DE, ES, FR, GB, NL, PT, SE, US, VA]
    # prettier-ignore
    prefixes: [
      +3381, +3382, +3383, +3384, +3385, +3386, +3388, +3389, +34803, +34806,
      +34807, +34901, +34902, +44845, +46649, +4677, +46900, +46939, +46944, +46991,
      +46992, +46993, +46994, +46995, +46999, +49137, +49138, +49180, +49900,
    ]
    prices: [{ net: 0.15, gross: 0.18 }]
  - id: zone-2
    name: { pl: Strefa 2, en: Zone 2 }
    row: T5
    category: international
    countries: [AU, CA, CH, CZ, DK, EE, FI, GR, IE, IL, IS, IT, LI, LU, NO]
    prices: [{ net: 0.36, gross: 0.44 }]
  - id: zone-3
    name: { pl: Strefa 3, en: Zone 3 }
    row: T5
    category: international
    countries: [AD, CN, GI, HU, JP, LT, MC, MT, NZ, RU, SK, SM, VI]
    prices: [{ net: 0.41, gross: 0.50 }]
  - id: zone-4
    name: { pl: Strefa 4, en: Zone 4 }
    row: T5
    category: international
    countries: [BR, CY, HK, HR, LV, PR, SI, UA, ZA]
    prices: [{ net: 0.58, gross: 0.71 }]
  - id: zone-5
    name: { pl: Strefa 5, en: Zone 5 }
    row: T5
    category: international
    countries: [BG, FO, RO, SG, VG]
    prices: [{ net: 0.74, gross: 0.90 }]
  - id: zone-6
    name: { pl: Strefa 6, en: Zone 6 }
    row: T5
    category: international
    countries: [AL, BY, GE, KR, MY, TR]
    mobileCountries: [CZ, GR, IL, KR, LT, NO]
    prices: [{ net: 0.84, gross: 1.02 }]
  - id: zone-7
    name: { pl: Strefa 7, en: Zone 7 }
    row: T5
    category: international
    countries: [AZ, KZ, ME, RS, TW]
    mobileCountries: [AD, GI, IE, LI, LU, SI, TR, TW]
    prices: [{ net: 0.90, gross: 1.15 }]
  - id: zone-8
    name: { pl: Strefa 8, en: Zone 8 }
    row: T5
    category: international
    note: +44 870 is the UK's national rate.
    countries: [AM, AR, BA, CL, CO, ID, IN, IR, KG, LY, MD, MK, NG, TH, TJ, TM, UZ]
    # prettier-ignore
    mobileCountries: [
      AT, AU, BE, BG, BR, CL, CO, CY, DE, DK, EE, ES, FI, FR, GB, HR, HU, IS, IT, JP, KZ, LV, MC, MD, ME,
      MT, PT, RO, RS, SE, SK, ZA,
    ]
    prefixes: [+44870]
    prices: [{ net: 1.04, gross: 1.27 }]
  - id: zone-9
    name: { pl: Strefa 9, en: Zone 9 }
    row: T5
    category: international
    countries: [BQ, CR, CW, DO, DZ, GH, MX, VN]
    mobileCountries: [CH, ID, MK, NL, NZ, TJ]
    prices: [{ net: 1.16, gross: 1.42 }]
  - id: zone-10
    name: { pl: Strefa 10, en: Zone 10 }
    row: T5
    category: international
    countries: [AE, AS, EG, GF, GU, MP, MW, PH, PS, SV]
    mobileCountries: [NG]
    prices: [{ net: 1.28, gross: 1.56 }]
  - id: zone-11
    name: { pl: Strefa 11, en: Zone 11 }
    row: T5
    category: international
    # prettier-ignore
    countries: [
      AG, AI, AO, AW, BB, BD, BF, BH, BI, BJ, BM, BN, BO, BS, BT, BW, BZ, CF, CG, CI, EC, FJ, GA, GD, GM,
      GN, GP, GT, HN, JM, JO, KH, KN, KW, KY, LB, LC, LS, MA, MN, MO, MQ, MR, MU, MZ, NA, NI, PA, PE, PF,
      PK, PY, QA, RE, SA, SC, SD, SN, SZ, TC, TN, TZ, UG, UY, VC, VE, YT, ZM, ZW,
    ]
    mobileCountries: [EC, MA, MQ, PE, RE, VE, YT]
    unmapped: [Antigua and Barbuda audiotext, Fiji audiotext]
    prices: [{ net: 1.68, gross: 2.05 }]
  - id: zone-12
    name: { pl: Strefa 12, en: Zone 12 }
    row: T5
    category: international
    # prettier-ignore
    countries: [
      AF, CC, CD, CM, CV, DM, ER, FM, GQ, IQ, KE, KM, LA, LK, LR, MG, MH, ML, MM, MS, MV, NC, NE, OM, PG,
      RW, SL, SR, SY, TD, TG, TT, YE,
    ]
    mobileCountries: [LB, NA]
    unmapped: [Papua New Guinea audiotext]
    prices: [{ net: 2.08, gross: 2.54 }]
  - id: zone-13
    name: { pl: Strefa 13, en: Zone 13 }
    row: T5
    category: international
    note: +53 99 is Guantanamo Bay, as public lists of calling codes give it.
    countries: [AC, CK, DJ, ET, FK, GL, HT, IO, NP, SH, TK, WS]
    mobileCountries: [GF]
    prefixes: [+5399]
    prices: [{ net: 2.88, gross: 3.51 }]
  - id: zone-14
    name: { pl: Strefa 14, en: Zone 14 }
    row: T5
    category: international
    note: >-
      Guyana's premium range is libphonenumber's. +672 10 to 13 are the Antarctic bases (World Telephone Numbering
      Guide).
    countries: [CU, CX, GW, GY, KI, KP, NF, NR, NU, PM, PW, SB, SO, TO, TV, VU, WF]
    prefixes: [+5929008, +67210, +67211, +67212, +67213]
    unmapped: [Norfolk Island premium]
    prices: [{ net: 3.48, gross: 4.25 }]
  - id: zone-15
    name: { pl: Strefa 15, en: Zone 15 }
    row: T5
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
    prices: [{ net: 6.08, gross: 7.42 }]
  - id: zone-16
    name: { pl: Strefa 16, en: Zone 16 }
    row: T5
    category: international
    note: >-
      Iridium's codes are printed. Globalstar (+881 8 and 9) and EMSAT (+882 13) are from public lists of calling
      codes.
    prefixes: [+8816, +8817, +8818, +8819, +88213]
    unmapped: [Norfolk Island audiotext]
    prices: [{ net: 9.68, gross: 11.81 }]
  - id: zone-17
    name: { pl: Strefa 17, en: Zone 17 }
    row: T5
    category: international
    note: Inmarsat A (1) in the four ocean regions, as Industry Canada’s MMSI search explains Inmarsat numbers.
    prefixes: [+8711, +8721, +8731, +8741]
    prices: [{ net: 11.88, gross: 14.49 }]

settled:
  - rule: gross-mismatch
    at: rates/zone-7
    figures: [0.90, 1.15]
    how:
      pl: Liczymy wydrukowane 0,90 netto, bo rozstrzyga netto i jest to cena niższa.
      en: The printed 0.90 net is billed, as net governs and is the cheaper.
  - rule: countries-missing
    at: rates
    figures: [SS, SX, XK]
    how:
      pl: Nie dopisujemy cen, których cennik nie ma. Takie połączenia czekają na wycenę.
      en: No price is made up for them. Such calls are kept, unrated.
