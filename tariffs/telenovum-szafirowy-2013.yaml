# "T5 r19" is row 19 of table 5. T1 is the table of fees and calls in Poland, which the list heads "3".
format: 1
id: telenovum-szafirowy-2013
name: TeleNOVUM Szafirowy
operator: Telekomunikacja Novum
validFrom: 2013-03-25
customers: consumer
terms: [indefinite, 12, 24, 36]
access:
  - { id: analog, name: { pl: Linia analogowa, en: Analogue line }, maxNumbers: 1 }
  - { id: isdn, name: ISDN 2B+D }
package: { name: Energia Łączy, guaranteeMonths: 36, requiresNoArrears: true, planChange: dearer-only }

rules:
  calls: { basis: net, unit: 60, rounding: exact, bundleUnit: 60, barredByDefault: [20, 70] }
  fees: { daysInMonth: 30, lastMonth: prorated, firstInvoice: month-of-start, paymentDays: 14 }
  termination:
    kind: per-month-left
    basis: gross
    amounts:
      - { plan: szafirowy-30, term: 12, inPackage: true, amount: 5.00, row: T9 r1 }
      - { plan: szafirowy-30, term: 12, inPackage: false, amount: 2.60, row: T9 r2 }
      - { plan: szafirowy-70, term: 12, inPackage: true, amount: 5.10, row: T9 r3 }
      - { plan: szafirowy-70, term: 12, inPackage: false, amount: 2.70, row: T9 r4 }
      - { plan: szafirowy-100, term: 12, inPackage: true, amount: 5.50, row: T9 r5 }
      - { plan: szafirowy-100, term: 12, inPackage: false, amount: 2.50, row: T9 r6 }
      - { plan: szafirowy-180, term: 12, inPackage: true, amount: 6.20, row: T9 r7 }
      - { plan: szafirowy-180, term: 12, inPackage: false, amount: 3.60, row: T9 r8 }
      - { plan: szafirowy-30, term: 24, inPackage: true, amount: 8.70, row: T9 r9 }
      - { plan: szafirowy-30, term: 24, inPackage: false, amount: 7.20, row: T9 r10 }
      - { plan: szafirowy-70, term: 24, inPackage: true, amount: 8.90, row: T9 r11 }
      - { plan: szafirowy-70, term: 24, inPackage: false, amount: 5.40, row: T9 r12 }
      - { plan: szafirowy-100, term: 24, inPackage: true, amount: 9.50, row: T9 r13 }
      - { plan: szafirowy-100, term: 24, inPackage: false, amount: 5.00, row: T9 r14 }
      - { plan: szafirowy-180, term: 24, inPackage: true, amount: 10.60, row: T9 r15 }
      - { plan: szafirowy-180, term: 24, inPackage: false, amount: 8.10, row: T9 r16 }
      - { plan: szafirowy-30, term: 36, inPackage: true, amount: 10.20, row: T9 r17 }
      - { plan: szafirowy-30, term: 36, inPackage: false, amount: 8.00, row: T9 r18 }
      - { plan: szafirowy-70, term: 36, inPackage: true, amount: 10.40, row: T9 r19 }
      - { plan: szafirowy-70, term: 36, inPackage: false, amount: 7.20, row: T9 r20 }
      - { plan: szafirowy-100, term: 36, inPackage: true, amount: 11.00, row: T9 r21 }
      - { plan: szafirowy-100, term: 36, inPackage: false, amount: 8.20, row: T9 r22 }
      - { plan: szafirowy-180, term: 36, inPackage: true, amount: 12.10, row: T9 r23 }
      - { plan: szafirowy-180, term: 36, inPackage: false, amount: 9.90, row: T9 r24 }
    reliefs:
      - { plan: szafirowy-30, term: 12, inPackage: true, amount: 60.00, row: T1a r1 }
      - { plan: szafirowy-30, term: 12, inPackage: false, amount: 31.20, row: T1a r2 }
      - { plan: szafirowy-70, term: 12, inPackage: true, amount: 61.20, row: T1a r3 }
      - { plan: szafirowy-70, term: 12, inPackage: false, amount: 32.40, row: T1a r4 }
      - { plan: szafirowy-100, term: 12, inPackage: true, amount: 66.00, row: T1a r5 }
      - { plan: szafirowy-100, term: 12, inPackage: false, amount: 30.00, row: T1a r6 }
      - { plan: szafirowy-180, term: 12, inPackage: true, amount: 74.40, row: T1a r7 }
      - { plan: szafirowy-180, term: 12, inPackage: false, amount: 43.20, row: T1a r8 }
      - { plan: szafirowy-30, term: 24, inPackage: true, amount: 208.80, row: T1a r9 }
      - { plan: szafirowy-30, term: 24, inPackage: false, amount: 172.80, row: T1a r10 }
      - { plan: szafirowy-70, term: 24, inPackage: true, amount: 213.60, row: T1a r11 }
      - { plan: szafirowy-70, term: 24, inPackage: false, amount: 129.60, row: T1a r12 }
      - { plan: szafirowy-100, term: 24, inPackage: true, amount: 228.00, row: T1a r13 }
      - { plan: szafirowy-100, term: 24, inPackage: false, amount: 120.00, row: T1a r14 }
      - { plan: szafirowy-180, term: 24, inPackage: true, amount: 254.40, row: T1a r15 }
      - { plan: szafirowy-180, term: 24, inPackage: false, amount: 194.40, row: T1a r16 }
      - { plan: szafirowy-30, term: 36, inPackage: true, amount: 367.20, row: T1a r17 }
      - { plan: szafirowy-30, term: 36, inPackage: false, amount: 288.00, row: T1a r18 }
      - { plan: szafirowy-70, term: 36, inPackage: true, amount: 374.40, row: T1a r19 }
      - { plan: szafirowy-70, term: 36, inPackage: false, amount: 259.20, row: T1a r20 }
      - { plan: szafirowy-100, term: 36, inPackage: true, amount: 396.00, row: T1a r21 }
      - { plan: szafirowy-100, term: 36, inPackage: false, amount: 295.20, row: T1a r22 }
      - { plan: szafirowy-180, term: 36, inPackage: true, amount: 435.60, row: T1a r23 }
      - { plan: szafirowy-180, term: 36, inPackage: false, amount: 356.40, row: T1a r24 }

include: [free-numbers]

plans:
  - id: szafirowy-30
    name: Szafirowy 30
    monthly:
      - { access: analog, term: indefinite, net: 35.45, gross: 43.60, row: T1 r1 }
      - { access: analog, term: 12, inPackage: true, net: 31.38, gross: 38.60, row: T1 r1 }
      - { access: analog, term: 12, inPackage: false, net: 33.33, gross: 41.00, row: T1 r1 }
      - { access: analog, term: 24, inPackage: true, net: 28.37, printedNet: 27.15, gross: 34.90, row: T1 r1 }
      - { access: analog, term: 24, inPackage: false, net: 29.59, gross: 36.40, row: T1 r1 }
      - { access: analog, term: 36, inPackage: true, net: 27.15, gross: 33.40, row: T1 r1 }
      - { access: analog, term: 36, inPackage: false, net: 28.94, gross: 35.60, row: T1 r1 }
      - { access: isdn, term: indefinite, net: 46.34, gross: 57.00, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: true, net: 42.28, gross: 52.00, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: false, net: 44.23, gross: 54.40, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: true, net: 39.27, gross: 48.30, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: false, net: 40.49, gross: 49.80, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: true, net: 38.05, gross: 46.80, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: false, net: 39.84, gross: 49.00, row: T1 r1 }
    includes: { msn: 1 }
    bundle: { size: 30, to: [fixed] }
  - id: szafirowy-70
    name: Szafirowy 70
    monthly:
      - { access: analog, term: indefinite, net: 36.83, gross: 45.30, row: T1 r1 }
      - { access: analog, term: 12, inPackage: true, net: 32.68, gross: 40.20, row: T1 r1 }
      - { access: analog, term: 12, inPackage: false, net: 34.63, gross: 42.60, row: T1 r1 }
      - { access: analog, term: 24, inPackage: true, net: 29.59, gross: 36.40, row: T1 r1 }
      - { access: analog, term: 24, inPackage: false, net: 32.44, gross: 39.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: true, net: 28.37, gross: 34.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: false, net: 30.98, gross: 38.10, row: T1 r1 }
      - { access: isdn, term: indefinite, net: 46.99, gross: 57.80, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: true, net: 42.85, gross: 52.70, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: false, net: 40.65, gross: 50.00, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: true, net: 39.76, gross: 48.90, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: false, net: 42.60, gross: 52.40, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: true, net: 38.54, gross: 47.40, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: false, net: 41.14, gross: 50.60, row: T1 r1 }
    includes: { msn: 1 }
    bundle: { size: 70, to: [fixed] }
  - id: szafirowy-100
    name: Szafirowy 100
    monthly:
      - { access: analog, term: indefinite, net: 40.57, gross: 49.90, row: T1 r1 }
      - { access: analog, term: 12, inPackage: true, net: 36.10, gross: 44.40, row: T1 r1 }
      - { access: analog, term: 12, inPackage: false, net: 38.54, gross: 47.40, row: T1 r1 }
      - { access: analog, term: 24, inPackage: true, net: 32.85, gross: 40.40, row: T1 r1 }
      - { access: analog, term: 24, inPackage: false, net: 36.50, gross: 44.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: true, net: 31.63, gross: 38.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: false, net: 33.90, gross: 41.70, row: T1 r1 }
      - { access: isdn, term: indefinite, net: 51.95, gross: 63.90, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: true, net: 47.48, gross: 58.40, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: false, net: 49.92, gross: 61.40, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: true, net: 44.23, gross: 54.40, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: false, net: 47.89, gross: 58.90, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: true, net: 43.00, gross: 52.90, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: false, net: 45.28, gross: 55.70, row: T1 r1 }
    includes: { msn: 1 }
    bundle: { size: 100, to: [fixed] }
  - id: szafirowy-180
    name: Szafirowy 180
    monthly:
      - { access: analog, term: indefinite, net: 46.34, gross: 57.00, row: T1 r1 }
      - { access: analog, term: 12, inPackage: true, net: 41.30, gross: 50.80, row: T1 r1 }
      - { access: analog, term: 12, inPackage: false, net: 43.41, gross: 53.40, row: T1 r1 }
      - { access: analog, term: 24, inPackage: true, net: 37.72, gross: 46.40, row: T1 r1 }
      - { access: analog, term: 24, inPackage: false, net: 39.76, gross: 48.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: true, net: 36.50, gross: 44.90, row: T1 r1 }
      - { access: analog, term: 36, inPackage: false, net: 38.29, gross: 47.10, row: T1 r1 }
      - { access: isdn, term: indefinite, net: 57.72, gross: 71.00, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: true, net: 52.68, gross: 64.80, row: T1 r1 }
      - { access: isdn, term: 12, inPackage: false, net: 54.80, gross: 67.40, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: true, net: 49.11, gross: 60.40, row: T1 r1 }
      - { access: isdn, term: 24, inPackage: false, net: 51.14, gross: 62.90, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: true, net: 47.89, gross: 58.90, row: T1 r1 }
      - { access: isdn, term: 36, inPackage: false, net: 49.67, gross: 61.10, row: T1 r1 }
    includes: { msn: 1 }
    bundle: { size: 180, to: [fixed] }

addons:
  - id: nt-lease
    name: { pl: Dzierżawa zakończenia NT, en: Lease of the NT unit }
    monthly: [{ net: 3.66, gross: 4.50, row: T1 r1 }]
    max: 1
    access: [isdn]
  - id: clip
    name: { pl: Prezentacja numeru dzwoniącego (CLIP), en: Caller ID (CLIP) }
    monthly: [{ net: 3.00, gross: 3.69, row: T6 r2 }]
    max: 1
  - id: itemised-bill
    name: { pl: Wykaz połączeń co miesiąc, en: Monthly itemised bill }
    monthly: [{ net: 2.46, gross: 3.03, row: T8 r1 }]
    max: 1
  - id: minutes-intl-30
    name: { pl: Pakiet 30 minut za granicę, en: 30 minutes abroad }
    monthly: [{ net: 7.38, gross: 9.08, row: T7 r1 }]
    wholeMonths: true
    noticeMonths: 1
    bundle:
      size: 30
      countries: &pack-countries [AT, BE, CA, CZ, DE, EE, ES, FR, GB, GR, IE, IT, LT, LU, LV, PT, RU, SE, SK, US]
  - id: minutes-intl-60
    name: { pl: Pakiet 60 minut za granicę, en: 60 minutes abroad }
    monthly: [{ net: 14.34, gross: 17.64, row: T7 r2 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 60, countries: *pack-countries }
  - id: minutes-fixed-40
    name: { pl: Pakiet 40 minut na stacjonarne, en: 40 minutes to fixed numbers }
    monthly: [{ net: 4.88, gross: 6.00, row: T7 r3 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 40, to: [fixed] }
  - id: minutes-fixed-80
    name: { pl: Pakiet 80 minut na stacjonarne, en: 80 minutes to fixed numbers }
    monthly: [{ net: 8.95, gross: 11.00, row: T7 r4 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 80, to: [fixed] }
  - id: minutes-fixed-120
    name: { pl: Pakiet 120 minut na stacjonarne, en: 120 minutes to fixed numbers }
    monthly: [{ net: 12.20, gross: 15.00, row: T7 r5 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 120, to: [fixed] }
  - id: minutes-mobile-20
    name: { pl: Pakiet 20 minut na komórki, en: 20 minutes to mobiles }
    monthly: [{ net: 6.10, gross: 7.50, row: T7 r6 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 20, to: [mobile] }
  - id: minutes-mobile-40
    name: { pl: Pakiet 40 minut na komórki, en: 40 minutes to mobiles }
    monthly: [{ net: 10.99, gross: 13.51, row: T7 r7 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 40, to: [mobile] }
  - id: minutes-mobile-60
    name: { pl: Pakiet 60 minut na komórki, en: 60 minutes to mobiles }
    monthly: [{ net: 15.86, gross: 19.50, row: T7 r8 }]
    wholeMonths: true
    noticeMonths: 1
    bundle: { size: 60, to: [mobile] }
  # Covered by the subscription. Calls that they set up are paid as usual.
  - id: hot-line
    name: { pl: Połączenie automatyczne, en: Hot line }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r3 }]
    max: 1
  - id: three-way
    name: { pl: Połączenia trójstronne, en: Three-way calls }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r4 }]
    max: 1
  - id: forwarding-always
    name: { pl: Przekierowanie natychmiastowe, en: Forwarding of all calls }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r5a }]
    max: 1
  - id: forwarding-busy
    name: { pl: Przekierowanie przy zajętości, en: Forwarding when busy }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r5b }]
    max: 1
  - id: forwarding-no-answer
    name: { pl: Przekierowanie przy braku odpowiedzi, en: Forwarding on no answer }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r5c }]
    max: 1
  - id: clir
    name: { pl: Zastrzeżenie własnego numeru (CLIR), en: Withheld number (CLIR) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r6 }]
    max: 1
  - id: clir-per-call
    name: { pl: Zastrzeżenie numeru na jedno połączenie, en: Number withheld for one call }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r7 }]
    max: 1
  - id: reject-anonymous
    name: { pl: Odrzucanie połączeń anonimowych, en: Rejection of anonymous calls }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r8 }]
    max: 1
  - id: reject-forwarded
    name: { pl: Odrzucanie połączeń przekierowanych, en: Rejection of forwarded calls }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r9 }]
    max: 1
  - id: automatic-barring
    name: { pl: Automatyczna blokada połączeń, en: Automatic call barring }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r10 }]
    max: 1
    note: Taken as a bar that the subscriber sets from the telephone, in the exchange itself.
  - id: call-barring
    name: { pl: Blokada połączeń, en: Call barring }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r11 }]
    max: 1
    bars: chosen
  - id: premium-barring
    name: { pl: Blokada numerów premium, en: Barring of premium numbers }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r12 }]
    max: 1
    bars: premium
  - id: subaddressing
    name: { pl: Podadresowanie (SUB), en: Subaddressing (SUB) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r13 }]
    max: 1
  - id: call-hold
    name: { pl: Zawieszanie połączenia (HOLD), en: Call hold }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r14 }]
    max: 1
  - id: terminal-portability
    name: { pl: Przenośność terminala, en: Terminal portability }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r15 }]
    max: 1
  - id: malicious-call-trace
    name: { pl: Identyfikacja połączeń złośliwych (MCID), en: Malicious call tracing (MCID) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r16 }]
    max: 1
  - id: user-messages
    name: { pl: Wiadomości tekstowe (UUS), en: User-to-user messages (UUS) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r17 }]
    max: 1
  - id: call-waiting
    name: { pl: Połączenie oczekujące, en: Call waiting }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r18 }]
    max: 1
  - id: colr
    name: { pl: Zastrzeżenie numeru osiągniętego (COLR), en: Connected number withheld (COLR) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r19 }]
    max: 1
  - id: colp
    name: { pl: Prezentacja numeru osiągniętego (COLP), en: Connected number shown (COLP) }
    monthly: [{ net: 0.00, gross: 0.00, row: T6 r20 }]
    max: 1

numberFees:
  - id: msn
    name: { pl: Dodatkowy numer MSN, en: Extra MSN number }
    classes: [standard, silver, gold, 801, virtual, ported, foreign, mobile, msn, pool]
    monthly: [{ net: 4.10, gross: 5.04, row: T1 r1 }]
    access: [isdn]
  - id: ddi
    name: { pl: 10 numerów DDI, en: 10 DDI numbers }
    classes: [ddi]
    monthly: [{ net: 9.50, gross: 11.69, row: T1 r1 }]
    access: [isdn]
    block: 10

services:
  - id: line-termination-change
    name: { pl: Zmiana zakończenia linii analogowej, en: Change of the analogue line termination }
    price: [{ net: 15.00, gross: 18.45, row: T6 r1 }]
  - id: itemised-bill-once
    name: { pl: Wykaz połączeń na żądanie, en: Itemised bill on request }
    price: [{ net: 4.92, gross: 6.05, row: T8 r1 }]
    role: itemised-bill
  - id: wake-up-call
    name: { pl: Budzenie lub przypomnienie, en: Wake-up or reminder call }
    price: [{ net: 1.16, gross: 1.43, row: T5 r14 }]
    note: The list gives it no number to dial, so an agent adds it.

suspension:
  - { access: analog, perNumber: { net: 17.50, gross: 21.53 }, row: T8 r2 }
  - { access: isdn, percentOfFee: 50, row: T8 r3 }

bands:
  - id: working-8-22
    name: { pl: Dni robocze 8–22, en: Working days 8–22 }
    days: working
    from: 08:00
    to: 22:00
  - id: working-22-8
    name: { pl: Dni robocze 22–8, en: Working days 22–8 }
    days: working
    from: 22:00
    to: 08:00
  - id: free-days
    name: { pl: Weekendy i święta, en: Weekends and holidays }
    days: free
    from: 00:00
    to: 24:00
  - id: working-8-18
    name: { pl: Dni robocze 8–18, en: Working days 8–18 }
    days: working
    from: 08:00
    to: 18:00
  - id: free-8-18
    name: { pl: Weekendy i święta 8–18, en: Weekends and holidays 8–18 }
    days: free
    from: 08:00
    to: 18:00
  - id: all-8-18
    name: { pl: Codziennie 8–18, en: Every day 8–18 }
    days: all
    from: 08:00
    to: 18:00
  - id: all-18-8
    name: { pl: Codziennie 18–8, en: Every day 18–8 }
    days: all
    from: 18:00
    to: 08:00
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
    row: T1 r2
    category: local
    to: [fixed]
    distance: local
    prices:
      - { plans: [szafirowy-30], bands: [working-8-22], net: 0.20, gross: 0.25 }
      - { plans: [szafirowy-70], bands: [working-8-22], net: 0.18, gross: 0.22 }
      - { plans: [szafirowy-100], bands: [working-8-22], net: 0.16, gross: 0.20 }
      - { plans: [szafirowy-180], bands: [working-8-22], net: 0.15, gross: 0.18 }
      - { plans: [szafirowy-30], bands: [working-22-8, free-days], net: 0.16, gross: 0.20 }
      - { plans: [szafirowy-70], bands: [working-22-8, free-days], net: 0.15, gross: 0.18 }
      - { plans: [szafirowy-100], bands: [working-22-8, free-days], net: 0.13, gross: 0.16 }
      - { plans: [szafirowy-180], bands: [working-22-8, free-days], net: 0.11, gross: 0.14 }
  - id: inter-zone
    name: { pl: Międzystrefowe, en: Inter-zone }
    row: T1 r2
    category: inter-zone
    to: [fixed]
    distance: inter-zone
    prices: &inter-zone
      - { plans: [szafirowy-30], bands: [working-8-22], net: 0.30, gross: 0.37 }
      - { plans: [szafirowy-70], bands: [working-8-22], net: 0.28, gross: 0.34 }
      - { plans: [szafirowy-100], bands: [working-8-22], net: 0.26, gross: 0.32 }
      - { plans: [szafirowy-180], bands: [working-8-22], net: 0.24, gross: 0.30 }
      - { plans: [szafirowy-30], bands: [working-22-8, free-days], net: 0.21, gross: 0.26 }
      - { plans: [szafirowy-70], bands: [working-22-8, free-days], net: 0.19, gross: 0.23 }
      - { plans: [szafirowy-100], bands: [working-22-8, free-days], net: 0.17, gross: 0.21 }
      - { plans: [szafirowy-180], bands: [working-22-8, free-days], net: 0.16, gross: 0.20 }
  - id: local-access
    name: { pl: Lokalne numery dostępowe, en: Local access numbers }
    row: 10.i
    category: inter-zone
    note: The operator keeps this list of local numbers that lead to data services or other providers.
    numbers: []
    prices: *inter-zone
  - id: mobile
    name: { pl: Krajowe komórkowe, en: Polish mobile }
    row: T1 r2
    category: mobile
    to: [mobile]
    prices:
      - { plans: [szafirowy-30], net: 0.53, gross: 0.65 }
      - { plans: [szafirowy-70], net: 0.52, gross: 0.64 }
      - { plans: [szafirowy-100], net: 0.51, gross: 0.63 }
      - { plans: [szafirowy-180], net: 0.50, gross: 0.62 }
  - id: abroad-1
    name: { pl: 'Zagraniczne, grupa 1', en: 'Abroad, group 1' }
    row: T2 r1
    category: international
    # prettier-ignore
    countries: [
      AT, BE, CA, CH, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HU, IE, IT, LI, LT, LU, LV, NL, NO, PT, RU, SE,
      SK, US,
    ]
    prefixes: [+800]
    prices: [{ net: 0.37, gross: 0.46 }]
  - id: abroad-2
    name: { pl: 'Zagraniczne, grupa 2', en: 'Abroad, group 2' }
    row: T2 r2
    category: international
    # prettier-ignore
    countries: [
      AD, AR, AU, BG, BR, CL, CN, CY, GI, HK, HR, IL, IS, JP, KR, MC, MD, ME, MP, MX, MY, NZ, RO, RS, SI,
      SM, TR, TW, UA, VI, VN,
    ]
    prices: [{ net: 0.57, gross: 0.70 }]
  - id: abroad-3
    name: { pl: 'Zagraniczne, grupa 3', en: 'Abroad, group 3' }
    row: T2 r3
    category: international
    countries: [AL, AS, AW, AZ, BA, BY, DZ, EG, GE, IN, KZ, MA, MT, MW, PR, SG, TH, TM]
    prices: [{ net: 0.90, gross: 1.11 }]
  - id: abroad-4
    name: { pl: 'Zagraniczne, grupa 4', en: 'Abroad, group 4' }
    row: T2 r4
    category: international
    countries: [BI, BJ, CI, FO, GN, GU, ID, LB, LY, MK, NP, RW, TJ, UG]
    prices: [{ net: 1.23, gross: 1.51 }]
  - id: abroad-5
    name: { pl: 'Zagraniczne, grupa 5', en: 'Abroad, group 5' }
    row: T2 r5
    category: international
    # prettier-ignore
    countries: [
      AC, AE, AF, AG, AI, AM, AO, BB, BD, BF, BH, BM, BN, BO, BQ, BS, BT, BW, BZ, CD, CF, CG, CM, CO, CR,
      CV, CW, DJ, DM, DO, EC, ER, ET, FJ, FM, GA, GD, GF, GH, GM, GP, GQ, GT, GY, HN, HT, IR, JM, JO, KG,
      KH, KN, KW, KY, LA, LC, LK, LR, LS, MG, MH, ML, MM, MN, MO, MQ, MR, MS, MU, MV, MZ, NA, NC, NE, NG,
      NI, OM, PA, PE, PF, PH, PK, PM, PS, PY, QA, RE, SA, SC, SD, SL, SN, SR, SV, SZ, TC, TD, TG, TN, TO,
      TT, TZ, UY, UZ, VC, VE, VG, YE, YT, ZA, ZM, ZW,
    ]
    prices: [{ net: 1.64, gross: 2.02 }]
  - id: abroad-6
    name: { pl: 'Zagraniczne, grupa 6', en: 'Abroad, group 6' }
    row: T2 r6
    category: international
    note: >-
      The Australian external territories are +672, which libphonenumber files under Norfolk Island. Christmas Island
      and the Cocos Islands share +61, and so go with Australia.
    countries: [CK, FK, GL, IO, IQ, KE, KI, KM, NF, PG, PW, SY, TK, TL]
    prices: [{ net: 2.95, gross: 3.63 }]
  - id: abroad-7
    name: { pl: 'Zagraniczne, grupa 7', en: 'Abroad, group 7' }
    row: T2 r7
    category: international
    note: Wake Island shares Hawaii's +1 808, so its numbers cannot be told apart.
    countries: [CU, KP, NR, NU, SB, SH, SO, ST, TV, VU, WF, WS]
    unmapped: [Wake Island]
    prices: [{ net: 3.44, gross: 4.23 }]
  - id: abroad-mobile-1
    name: { pl: 'Zagraniczne komórkowe, grupa 1', en: 'Mobile abroad, group 1' }
    row: T3 r1
    category: international
    # prettier-ignore
    mobileCountries: [
      AR, AT, AU, BE, BG, CL, CN, CY, CZ, DE, DK, ES, FI, FR, GB, GR, HK, HR, HU, IE, IL, IT, LT, LU, LV,
      MY, NL, NO, PT, RO, RU, SE, SI, SK, TR, UA, VN,
    ]
    prices: [{ net: 0.90, gross: 1.11 }]
  - id: abroad-mobile-2
    name: { pl: 'Zagraniczne komórkowe, grupa 2', en: 'Mobile abroad, group 2' }
    row: T3 r2
    category: international
    mobileCountries: [AD, BA, BR, CH, EE, GI, IS, JP, KR, LI, MA, MC, MD, ME, MT, MX, NZ, RS, TM, TW]
    prices: [{ net: 1.23, gross: 1.51 }]
  - id: special-a
    name: { pl: 'Satelitarne i specjalne, grupa A', en: 'Satellite and special, group A' }
    row: T4 r1
    category: international
    note: >-
      Inmarsat B (3), M (6) and Mini-M (76) under +870 to +874, as Industry Canada’s MMSI search explains Inmarsat
      numbers. Guantanamo Bay (+53 99), Ellipso (+881 2 and 3) and Thuraya (+882 16) are from public lists of calling
      codes.
    # prettier-ignore
    prefixes: [
      +8703, +8713, +8723, +8733, +8743, +8706, +8716, +8726, +8736, +8746,
      +87076, +87176, +87276, +87376, +87476, +5399, +8812, +8813, +88216,
    ]
    prices: [{ net: 12.30, gross: 15.13 }]
  - id: special-b
    name: { pl: 'Satelitarne i specjalne, grupa B', en: 'Satellite and special, group B' }
    row: T4 r2
    category: international
    note: Inmarsat A (1), from the same source.
    prefixes: [+8701, +8711, +8721, +8731, +8741]
    prices: [{ net: 28.69, gross: 35.29 }]
  - id: special-c
    name: { pl: 'Satelitarne i specjalne, grupa C', en: 'Satellite and special, group C' }
    row: T4 r3
    category: international
    note: Inmarsat Aero (5), B HSD (39) and M4 (60), as carriers' prefix tables give them.
    # prettier-ignore
    prefixes: [
      +8705, +8715, +8725, +8735, +8745, +87039, +87139, +87239, +87339, +87439,
      +87060, +87160, +87260, +87360, +87460,
    ]
    prices: [{ net: 39.34, gross: 48.39 }]
  - id: special-d
    name: { pl: 'Satelitarne i specjalne, grupa D', en: 'Satellite and special, group D' }
    row: T4 r4
    category: international
    note: Iridium, from public lists of calling codes.
    prefixes: [+8816, +8817]
    prices: [{ net: 57.38, gross: 70.58 }]
  - id: directory
    name: { pl: Biuro numerów, en: Directory enquiries }
    row: T5 r6
    category: short
    numbers: [118913]
    per: call
    prices: [{ net: 1.16, gross: 1.43 }]
  - id: directory-international
    name: { pl: Międzynarodowe biuro numerów, en: International directory enquiries }
    row: T5 r7
    category: short
    numbers: [118912]
    prices: [{ net: 2.00, gross: 2.46 }]
  - id: directory-languages
    name: { pl: Biuro numerów w językach obcych, en: Directory enquiries in English or Russian }
    row: T5 r8
    category: short
    numbers: [118811, 118712]
    prices: [{ net: 2.00, gross: 2.46 }]
  - id: directory-118000
    name: { pl: Informacja 118000, en: Information 118000 }
    row: T5 r9
    category: short
    numbers: [118000]
    prices: [{ net: 1.37, gross: 1.69 }]
  - id: city-information
    name: { pl: Informacja miejska, en: City information }
    row: T5 r10
    category: short
    numbers: [19491]
    prices: [{ net: 1.05, gross: 1.29 }]
  - id: information
    name: { pl: Serwisy informacyjne, en: Information services }
    row: T5 r11
    category: short
    numbers: [118112, 118800]
    prices: [{ net: 0.58, gross: 0.71 }]
  - id: information-other
    name: { pl: Inne serwisy informacyjne, en: Other information services }
    row: T5 r11
    category: short
    note: The row does not name its other numbers; the operator keeps this list.
    numbers: []
    prices: [{ net: 0.58, gross: 0.71 }]
  - id: information-19228
    name: { pl: Serwis informacyjny 19228, en: Information service 19228 }
    row: T5 r12
    category: short
    numbers: [19228]
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: data-bank
    name: { pl: Bank danych, en: Data bank }
    row: T5 r13
    category: short
    numbers: [19493]
    prices: [{ net: 1.69, gross: 2.08 }]
  - id: orders
    name: { pl: Biuro zleceń, en: Order desk }
    row: T5 r14
    category: short
    numbers: [19497]
    per: call
    prices: [{ net: 1.16, gross: 1.43 }]
  - id: voip
    name: { pl: Telefonia internetowa 39, en: Internet telephony 39 }
    row: T5 r15
    category: other
    prefixes: [39]
    prices:
      - { bands: [all-8-22], net: 0.10, gross: 0.12 }
      - { bands: [all-22-8], net: 0.07, gross: 0.09 }
  - id: booked-calls
    name: { pl: Zamawianie rozmów, en: Booking a call }
    row: T5 r16
    category: short
    numbers: [1905x]
    per: call
    prices: [{ net: 0.87, gross: 1.07 }]
  - id: freephone-other
    name: { pl: 'Infolinia bezpłatna 806, 808 1, 804 3', en: 'Freephone 806, 808 1, 804 3' }
    row: T5 r17
    category: free
    prefixes: [806, 8081, 8043]
    per: call
    prices: [{ net: 0.00, gross: 0.00 }]
  - id: shared-cost-8011
    name: { pl: 'Infolinia 801 1, 801 2, 801 7, 801 8', en: 'Shared-cost 801 1, 801 2, 801 7, 801 8' }
    row: T5 r18
    category: shared-cost
    prefixes: [8011, 8012, 8017, 8018]
    per: call
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: shared-cost-8013
    name: { pl: 'Infolinia 801 3, 801 9, 804 1', en: 'Shared-cost 801 3, 801 9, 804 1' }
    row: T5 r19
    category: shared-cost
    prefixes: [8013, 8019, 8041]
    setup: { net: 0.23, gross: 0.28, row: T5 r3 }
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: shared-cost-8014
    name: { pl: Infolinia 801 4, en: Shared-cost 801 4 }
    row: T5 r20
    category: shared-cost
    prefixes: [8014]
    printedFor: { prefixes: [64, 20, 399], to: [short, mobile] }
    setup: { net: 0.23, gross: 0.28, row: T5 r3 }
    prices: &row-20
      - { bands: [working-8-18], net: 0.40, gross: 0.49 }
      - { bands: [free-8-18], net: 0.30, gross: 0.37 }
      - { bands: [all-18-8], net: 0.20, gross: 0.25 }
  - id: voip-399
    name: { pl: Telefonia internetowa 399, en: Internet telephony 399 }
    row: T5 r20
    category: other
    prefixes: [399]
    setup: { net: 0.16, gross: 0.20, row: T5 r1 }
    prices: *row-20
  - id: short-other
    name: { pl: Pozostałe numery skrócone, en: Other short numbers }
    row: T5 r20
    category: short
    to: [short]
    setup: { net: 0.16, gross: 0.20, row: T5 r1 }
    prices: *row-20
  - id: shared-cost-8010
    name: { pl: 'Infolinia 801 0, 801 5, 801 6, 804 2', en: 'Shared-cost 801 0, 801 5, 801 6, 804 2' }
    row: T5 r21
    category: shared-cost
    prefixes: [8010, 8015, 8016, 8042]
    setup: { net: 0.23, gross: 0.28, row: T5 r3 }
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: premium-7001
    name: { pl: Numery premium 70x 1, en: Premium 70x 1 }
    row: T5 r22
    category: premium
    prefixes: [7001, 7011, 7031, 7081]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: premium-7002
    name: { pl: Numery premium 70x 2, en: Premium 70x 2 }
    row: T5 r23
    category: premium
    prefixes: [7002, 7012, 7032, 7082]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 1.05, gross: 1.29 }]
  - id: premium-7003
    name: { pl: Numery premium 70x 3, en: Premium 70x 3 }
    row: T5 r24
    category: premium
    prefixes: [7003, 7013, 7033, 7083]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 1.69, gross: 2.08 }]
  - id: premium-7004
    name: { pl: Numery premium 70x 4, en: Premium 70x 4 }
    row: T5 r25
    category: premium
    prefixes: [7004, 7014, 7034, 7084]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 2.10, gross: 2.58 }]
  - id: premium-7005
    name: { pl: Numery premium 70x 5, en: Premium 70x 5 }
    row: T5 r26
    category: premium
    prefixes: [7005, 7015, 7035, 7085]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 3.00, gross: 3.69 }]
  - id: premium-7006
    name: { pl: Numery premium 70x 6, en: Premium 70x 6 }
    row: T5 r27
    category: premium
    prefixes: [7006, 7016, 7036, 7086]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 3.46, gross: 4.26 }]
  - id: premium-7007
    name: { pl: Numery premium 70x 7, en: Premium 70x 7 }
    row: T5 r28
    category: premium
    prefixes: [7007, 7017, 7037, 7087]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 4.00, gross: 4.92 }]
  - id: premium-7008
    name: { pl: Numery premium 70x 8, en: Premium 70x 8 }
    row: T5 r29
    category: premium
    prefixes: [7008, 7018, 7038, 7088]
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 6.25, gross: 7.69 }]
  - id: premium-7009
    name: { pl: Numery premium 70x 9, en: Premium 70x 9 }
    row: T5 r30
    category: premium
    prefixes: [7009, 7019, 7039, 7089]
    per: call
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 8.12, gross: 9.99 }]
  - id: premium-7040
    name: { pl: Numery premium 704 0, en: Premium 704 0 }
    row: T5 r31
    category: premium
    prefixes: [7040]
    per: call
    prices: [{ net: 0.58, gross: 0.71 }]
  - id: premium-7041
    name: { pl: Numery premium 704 1, en: Premium 704 1 }
    row: T5 r32
    category: premium
    prefixes: [7041]
    per: call
    prices: [{ net: 1.16, gross: 1.43 }]
  - id: premium-7042
    name: { pl: Numery premium 704 2, en: Premium 704 2 }
    row: T5 r33
    category: premium
    prefixes: [7042]
    per: call
    prices: [{ net: 2.03, gross: 2.50 }]
  - id: premium-7043
    name: { pl: Numery premium 704 3, en: Premium 704 3 }
    row: T5 r34
    category: premium
    prefixes: [7043]
    per: call
    prices: [{ net: 3.19, gross: 3.92 }]
  - id: premium-7044
    name: { pl: Numery premium 704 4, en: Premium 704 4 }
    row: T5 r35
    category: premium
    prefixes: [7044]
    per: call
    prices: [{ net: 4.06, gross: 4.99 }]
  - id: premium-7045
    name: { pl: Numery premium 704 5, en: Premium 704 5 }
    row: T5 r36
    category: premium
    prefixes: [7045]
    per: call
    prices: [{ net: 5.22, gross: 6.42 }]
  - id: premium-7046
    name: { pl: Numery premium 704 6, en: Premium 704 6 }
    row: T5 r37
    category: premium
    prefixes: [7046]
    per: call
    prices: [{ net: 8.12, gross: 9.99 }]
  - id: premium-7047
    name: { pl: Numery premium 704 7, en: Premium 704 7 }
    row: T5 r38
    category: premium
    prefixes: [7047]
    per: call
    prices: [{ net: 10.15, gross: 12.48 }]
  - id: premium-7048
    name: { pl: Numery premium 704 8, en: Premium 704 8 }
    row: T5 r39
    category: premium
    prefixes: [7048]
    per: call
    prices: [{ net: 20.01, gross: 24.61 }]
  - id: premium-7049
    name: { pl: Numery premium 704 9, en: Premium 704 9 }
    row: T5 r40
    category: premium
    prefixes: [7049]
    per: call
    prices: [{ net: 28.71, gross: 35.31 }]
  - id: dial-up
    name: { pl: Dostęp do Internetu 20, en: Dial-up Internet 20 }
    row: T5 r41
    category: other
    prefixes: [20]
    setup: { net: 0.16, gross: 0.20, row: T5 r1 }
    prices:
      - { bands: [all-8-18], net: 0.37, gross: 0.46 }
      - { bands: [all-18-8], net: 0.19, gross: 0.23 }
  - id: paging
    name: { pl: Sieć przywoławcza 64, en: Paging 64 }
    row: T5 r42
    category: other
    prefixes: [64]
    setup: { net: 0.16, gross: 0.20, row: T5 r1 }
    prices:
      - { bands: [all-8-22], net: 0.10, gross: 0.12 }
      - { bands: [all-22-8], net: 0.06, gross: 0.07 }
  - id: paging-6422
    name: { pl: Sieć przywoławcza 6422, en: Paging 6422 }
    row: T5 r43
    category: other
    prefixes: [6422]
    setup: { net: 0.16, gross: 0.20, row: T5 r1 }
    prices: [{ net: 4.00, gross: 4.92 }]
  - id: premium-2071
    name: { pl: 'Numery premium 207 1, 208 1', en: 'Premium 207 1, 208 1' }
    row: T5 r44
    category: premium
    prefixes: [2071, 2081]
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: premium-2072
    name: { pl: 'Numery premium 207 2, 208 2', en: 'Premium 207 2, 208 2' }
    row: T5 r45
    category: premium
    prefixes: [2072, 2082]
    prices: [{ net: 1.05, gross: 1.29 }]
  - id: premium-2073
    name: { pl: 'Numery premium 207 3, 208 3', en: 'Premium 207 3, 208 3' }
    row: T5 r46
    category: premium
    prefixes: [2073, 2083]
    prices: [{ net: 1.69, gross: 2.08 }]
  - id: premium-2074
    name: { pl: 'Numery premium 207 4, 208 4', en: 'Premium 207 4, 208 4' }
    row: T5 r47
    category: premium
    prefixes: [2074, 2084]
    prices: [{ net: 2.10, gross: 2.58 }]
  - id: premium-2075
    name: { pl: 'Numery premium 207 5, 208 5', en: 'Premium 207 5, 208 5' }
    row: T5 r48
    category: premium
    prefixes: [2075, 2085]
    prices: [{ net: 3.00, gross: 3.69 }]
  - id: premium-2076
    name: { pl: 'Numery premium 207 6, 208 6', en: 'Premium 207 6, 208 6' }
    row: T5 r49
    category: premium
    prefixes: [2076, 2086]
    prices: [{ net: 3.46, gross: 4.26 }]
  - id: premium-2077
    name: { pl: 'Numery premium 207 7, 208 7', en: 'Premium 207 7, 208 7' }
    row: T5 r50
    category: premium
    prefixes: [2077, 2087]
    prices: [{ net: 4.00, gross: 4.92 }]
  - id: premium-2078
    name: { pl: 'Numery premium 207 8, 208 8', en: 'Premium 207 8, 208 8' }
    row: T5 r51
    category: premium
    prefixes: [2078, 2088]
    prices: [{ net: 6.25, gross: 7.69 }]
  - id: premium-2079
    name: { pl: 'Numery premium 207 9, 208 9', en: 'Premium 207 9, 208 9' }
    row: T5 r52
    category: premium
    prefixes: [2079, 2089]
    note: By the minute as printed, though the same price is for a whole call to 70x 9.
    setup: { net: 0.20, gross: 0.25, row: T5 r2 }
    prices: [{ net: 8.12, gross: 9.99 }]

settled:
  - rule: gross-mismatch
    at: plans/szafirowy-30/monthly/analog/24/in-package
    figures: [27.15, 34.90]
    how: &misprinted-net
      pl: Netto wydrukowano błędnie. Liczymy 28,37, zgodne z brutto i z tabelą 1a.
      en: The net is a misprint. 28.37 is billed, which fits the gross and Table 1a.
  - rule: relief-mismatch
    at: reliefs/szafirowy-30/analog/24/in-package
    figures: [208.80, 245.02]
    how: *misprinted-net
  - rule: package-dearer
    at: plans/szafirowy-70/monthly/isdn/12/in-package
    figures: [42.85, 40.65]
    how: &as-printed
      pl: Abonament ISDN na 12 miesięcy poza pakietem (40,65 netto) liczymy według cennika, choć odstaje od reszty tabeli.
      en: The ISDN fee for 12 months outside the package (40.65 net) is billed as printed, though it is out of line.
  - rule: term-dearer
    at: plans/szafirowy-70/monthly/isdn/24/outside-package
    figures: [42.60, 40.65]
    how: *as-printed
  - rule: relief-mismatch
    at: reliefs/szafirowy-70/isdn/12/outside-package
    figures: [32.40, 93.60]
    how:
      pl: Abonament liczymy według cennika, a tabele 1a i 9 stosujemy także do ISDN.
      en: The fee is billed as printed, and Tables 1a and 9 hold for ISDN too.
  - rule: gross-mismatch
    at: plans/szafirowy-100/monthly/isdn/36/in-package
    figures: [43.00, 52.90]
    how: &one-grosz
      pl: Różnica jednego grosza z zaokrąglenia. Liczymy od netto.
      en: A grosz lost in rounding. The net is billed.
  - rule: gross-mismatch
    at: addons/minutes-fixed-80/monthly
    figures: [8.95, 11.00]
    how: *one-grosz
  - rule: gross-mismatch
    at: addons/minutes-mobile-40/monthly
    figures: [10.99, 13.51]
    how: *one-grosz
  - rule: gross-mismatch
    at: addons/minutes-mobile-60/monthly
    figures: [15.86, 19.50]
    how: *one-grosz
  - rule: priced-twice
    at: rates/shared-cost-8014
    figures: [64, 20, mobile]
    how:
      pl: Opis omyłkowo powtórzono z pozycji 1. Te ceny stosujemy do 801 4, 399 i numerów skróconych bez własnej pozycji.
      en: The label was copied from row 1 by a slip. Its prices serve 801 4, 399 and short numbers with no row of their own.
  - rule: countries-missing
    at: rates
    figures: [GW, SS, SX, XK]
    how:
      pl: Nie dopisujemy cen, których cennik nie ma. Takie połączenia czekają na wycenę.
      en: No price is made up for them. Such calls are kept, unrated.
