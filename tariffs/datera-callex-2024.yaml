# Rows are the list's sections: 1.e is part e of section 1.
format: 1
id: datera-callex-2024
name: Datera Call-eX Cloud
operator: Datera
validFrom: 2024-03-01
terms: [indefinite, 12, 24]

rules:
  calls: { basis: gross, unit: 1, rounding: up, bundleUnit: 1 }
  sms: { basis: net, rounding: half-up }
  fees: { daysInMonth: 30, lastMonth: prorated, firstInvoice: month-of-start, activationWithinDays: 7, paymentDays: 14 }
  termination: { kind: relief, devices: true, row: 5.4 }

include: [free-numbers, datera-8xx, datera-short-numbers]

plans:
  - id: callex-cloud
    name: Call-eX Cloud
    monthly: [{ net: 100.00, gross: 123.00, row: 1.a }]
    activation: &activation
      - { term: indefinite, net: 699.00, gross: 859.77, row: 2.a }
      - { term: 12, net: 399.00, gross: 490.77, row: 2.a }
      - { term: 24, net: 299.00, gross: 367.77, row: 2.a }
    activationPer: &further-users { addon: user, above: 30, prices: [{ net: 20.00, gross: 24.60, row: 2.a }] }
    features:
      - IVR
      - { pl: Grupy wywołań, en: Hunt groups }
      - { pl: Muzyka na czekanie, en: Music on hold }
      - { pl: Przejmowanie połączeń, en: Call pickup }
      - { pl: Poczta głosowa, en: Voicemail }
      - { pl: Nagrywanie komunikatów, en: Message recorder }
      - { pl: Interkom, en: Intercom }
  - id: callex-biuro
    name: Call-eX Cloud Biuro
    monthly:
      - { term: indefinite, net: 280.00, gross: 344.40, row: 1.a }
      - { term: 12, net: 250.00, gross: 307.50, row: 1.a }
      - { term: 24, net: 220.00, gross: 270.60, row: 1.a }
    activation: *activation
    activationPer: *further-users
    includes: { user: 10, number: 10, call-recorder: 1 }
    features: [IVR]
    bundle: { size: 1000, to: [fixed, mobile] }
  - id: callex-obsluga-klienta
    name: Call-eX Cloud Obsługa Klienta
    monthly:
      - { term: indefinite, net: 450.00, gross: 553.50, row: 1.a }
      - { term: 12, net: 380.00, gross: 467.40, row: 1.a }
      - { term: 24, net: 320.00, gross: 393.60, row: 1.a }
    activation: *activation
    activationPer: *further-users
    includes: { user: 15, number: 15, call-recorder: 1, consultant: 3 }
    features: [IVR]
    bundle: { size: 1000, to: [fixed, mobile] }
  - id: callex-contact-center
    name: Call-eX Cloud Contact Center
    monthly:
      - { term: indefinite, net: 800.00, gross: 984.00, row: 1.a }
      - { term: 12, net: 710.00, gross: 873.30, row: 1.a }
      - { term: 24, net: 620.00, gross: 762.60, row: 1.a }
    activation: *activation
    activationPer: *further-users
    includes: { user: 20, number: 20, call-recorder: 1, agent: 5, sms-500: 1, callback-widget: 1 }
    features: [IVR]
    bundle: { size: 2000, to: [fixed, mobile] }

addons:
  - id: user
    name: { pl: Użytkownik, en: User }
    monthly:
      - { term: indefinite, net: 22.00, gross: 27.06, row: 1.b }
      - { term: 12, net: 17.00, gross: 20.91, row: 1.b }
      - { term: 24, net: 12.00, gross: 14.76, row: 1.b }
  - id: consultant
    name: { pl: Konsultant (ruch przychodzący), en: Consultant (inbound) }
    monthly:
      - { term: indefinite, net: 79.00, gross: 97.17, row: 1.d }
      - { term: 12, net: 69.00, gross: 84.87, row: 1.d }
      - { term: 24, net: 59.00, gross: 72.57, row: 1.d }
    provides: { user: 1 }
  - id: agent
    name: { pl: Agent (ruch wychodzący), en: Agent (outbound) }
    monthly:
      - { term: indefinite, net: 79.00, gross: 97.17, row: 1.d }
      - { term: 12, net: 69.00, gross: 84.87, row: 1.d }
      - { term: 24, net: 59.00, gross: 72.57, row: 1.d }
    provides: { user: 1 }
  - id: consultant-agent
    name: { pl: Konsultant i agent, en: Consultant and agent }
    monthly:
      - { term: indefinite, net: 119.00, gross: 146.37, row: 1.d }
      - { term: 12, net: 99.00, gross: 121.77, row: 1.d }
      - { term: 24, net: 89.00, gross: 109.47, row: 1.d }
    provides: { user: 1, agent: 1 }
  - id: spy
    name: { pl: Nadzór rozmów (Spy), en: Call supervision (Spy) }
    monthly: [{ net: 199.00, gross: 490.77, row: 1.e }]
  - id: text-to-speech
    name: { pl: Synteza mowy (TTS), en: Text to speech }
    monthly: [{ net: 99.00, gross: 121.77, row: 1.e }]
    max: 1
  - id: call-recorder
    name: { pl: Nagrywanie rozmów (10 GB), en: Call recording (10 GB) }
    monthly: [{ net: 99.00, gross: 121.77, row: 1.e }]
    max: 1
  - id: recordings-1gb
    name: { pl: Dodatkowy 1 GB na nagrania, en: Extra 1 GB for recordings }
    monthly: [{ net: 20.00, gross: 24.60, row: 1.e }]
  - id: recordings-ftp
    name: { pl: Nagrania na własnym serwerze FTP, en: Recordings on your own FTP server }
    monthly: [{ net: 99.00, gross: 121.77, row: 1.e }]
    max: 1
  - id: virtual-fax
    name: { pl: Wirtualny faks (kanał), en: Virtual fax (channel) }
    monthly: [{ net: 15.00, gross: 18.45, row: 1.e }]
  - id: callback-widget
    name: { pl: Widżet oddzwaniania, en: Call-back widget }
    monthly: [{ net: 99.00, gross: 121.77, row: 1.e }]
    max: 1
  - id: sms-500
    name: { pl: Usługa SMS z 500 wiadomościami, en: SMS service with 500 messages }
    monthly: [{ net: 99.00, gross: 121.77, row: 1.e }]
    bundle: { service: sms, size: 500, to: [mobile] }
  - id: minutes-pl-1000
    name: { pl: Pakiet 1000 minut w Polsce, en: 1000 minutes in Poland }
    monthly: [{ net: 70.00, gross: 86.10, row: 3.m }]
    bundle: { size: 1000, to: [fixed, mobile] }
  - id: minutes-pl-2000
    name: { pl: Pakiet 2000 minut w Polsce, en: 2000 minutes in Poland }
    monthly: [{ net: 130.00, gross: 159.90, row: 3.m }]
    bundle: { size: 2000, to: [fixed, mobile] }
  - id: minutes-pl-5000
    name: { pl: Pakiet 5000 minut w Polsce, en: 5000 minutes in Poland }
    monthly: [{ net: 300.00, gross: 369.00, row: 3.m }]
    bundle: { size: 5000, to: [fixed, mobile] }
  - id: minutes-pl-10000
    name: { pl: Pakiet 10000 minut w Polsce, en: 10000 minutes in Poland }
    monthly: [{ net: 550.00, gross: 676.50, row: 3.m }]
    bundle: { size: 10000, to: [fixed, mobile] }
  - id: minutes-pl-20000
    name: { pl: Pakiet 20000 minut w Polsce, en: 20000 minutes in Poland }
    monthly: [{ net: 1050.00, gross: 1291.50, row: 3.m }]
    bundle: { size: 20000, to: [fixed, mobile] }
  - id: minutes-pl-50000
    name: { pl: Pakiet 50000 minut w Polsce, en: 50000 minutes in Poland }
    monthly: [{ net: 2550.00, gross: 3136.50, row: 3.m }]
    bundle: { size: 50000, to: [fixed, mobile] }
  - id: no-limit
    name: { pl: Rozmowy w Polsce bez limitu, en: Unlimited calls in Poland }
    monthly: [{ net: 39.00, gross: 47.97, row: 3.m }]
    max: 1
    chargedPer: { addon: user, minimum: 5 }
    excludes: [agent]
    bundle: { size: unlimited, to: [fixed, mobile] }
  - id: minutes-eu-200
    name: { pl: Pakiet 200 minut do UE, en: 200 minutes to the EU }
    monthly: [{ net: 20.00, gross: 24.60, row: 3.m }]
    bundle:
      size: 200
      # prettier-ignore
      countries: &eu
        [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PT, RO, SE, SI, SK]
      mobileCountries: *eu
  - id: minutes-eu-500
    name: { pl: Pakiet 500 minut do UE, en: 500 minutes to the EU }
    monthly: [{ net: 40.00, gross: 49.20, row: 3.m }]
    bundle: { size: 500, countries: *eu, mobileCountries: *eu }
  - id: minutes-eu-1000
    name: { pl: Pakiet 1000 minut do UE, en: 1000 minutes to the EU }
    monthly: [{ net: 75.00, gross: 92.25, row: 3.m }]
    bundle: { size: 1000, countries: *eu, mobileCountries: *eu }
  - id: sms-1000
    name: { pl: Pakiet 1000 SMS, en: 1000 SMS pack }
    monthly: [{ net: 90.00, gross: 110.70, row: 4.d }]
    bundle: { service: sms, size: 1000, to: [mobile] }
  - id: sms-2000
    name: { pl: Pakiet 2000 SMS, en: 2000 SMS pack }
    monthly: [{ net: 159.00, gross: 195.57, row: 4.d }]
    bundle: { service: sms, size: 2000, to: [mobile] }
  - id: sms-5000
    name: { pl: Pakiet 5000 SMS, en: 5000 SMS pack }
    monthly: [{ net: 379.00, gross: 466.17, row: 4.d }]
    bundle: { service: sms, size: 5000, to: [mobile] }
  - id: sms-10000
    name: { pl: Pakiet 10000 SMS, en: 10000 SMS pack }
    monthly: [{ net: 699.00, gross: 859.77, row: 4.d }]
    bundle: { service: sms, size: 10000, to: [mobile] }

numberFees:
  - id: number
    name: { pl: Numer miejski, en: Geographic number }
    classes: [standard, msn, ddi, pool]
    monthly: [{ net: 5.00, gross: 6.15, row: 1.c }]
  - id: number-silver
    name: { pl: Numer srebrny, en: Silver number }
    classes: [silver]
    monthly: [{ net: 10.00, gross: 12.30, row: 1.c }]
  - id: number-gold
    name: { pl: Numer złoty, en: Gold number }
    classes: [gold]
    monthly: [{ net: 20.00, gross: 24.60, row: 1.c }]
  - id: number-801
    name: { pl: Numer 801, en: 801 number }
    classes: [801]
    monthly: [{ net: 90.00, gross: 110.70, row: 1.c }]
  - id: number-virtual
    name: { pl: Numer wirtualny, en: Virtual number }
    classes: [virtual]
    monthly: [{ net: 25.00, gross: 30.75, row: 1.c }]
  - id: number-ported
    name: { pl: Przeniesiony numer wirtualny, en: Ported virtual number }
    classes: [ported]
    monthly: [{ net: 5.00, gross: 6.15, row: 1.c }]
  - id: number-foreign
    name: { pl: Numer zagraniczny, en: Foreign number }
    classes: [foreign]
    monthly: quoted
    activation: quoted
  - id: number-mobile
    name: { pl: Numer komórkowy, en: Mobile number }
    classes: [mobile]
    monthly: [{ net: 99.00, gross: 121.77, row: 4.b }]
    activation: [{ net: 99.00, gross: 121.77, row: 4.a }]

senderIds:
  name: { pl: Nadpis SMS, en: SMS sender name }
  monthly: [{ net: 49.00, gross: 60.27, row: 4.b }]
  activation: [{ net: 19.00, gross: 23.37, row: 4.a }]
  shared: [Biuro]

services:
  - id: announcements
    name: { pl: Przygotowanie zapowiedzi, en: Preparing announcements }
    price: [{ net: 390.00, gross: 479.70, row: 2.b }]
  - id: training-2h
    name: { pl: Szkolenie zdalne (2 godz.), en: Remote training (2 hours) }
    price: [{ net: 550.00, gross: 676.50, row: 2.b }]
  - id: training-4h
    name: { pl: Szkolenie zdalne (4 godz.), en: Remote training (4 hours) }
    price: [{ net: 990.00, gross: 1217.70, row: 2.b }]
  - id: integrate
    name: { pl: Konfiguracja Integrate, en: Integrate set-up }
    price: quoted
  - id: third-party-integration
    name: { pl: Integracja z inną aplikacją, en: Integration with another application }
    price: quoted
  - id: support-hour
    name: { pl: Godzina prac zleconych, en: Hour of ordered work }
    price: [{ net: 290.00, gross: 356.70, row: 2.b }]
    unit: hour
    freeEachMonth: 4
    note: Only work within configuration hours qualifies for the free hours.
  - id: unfounded-fault
    name: { pl: Godzina prac po bezzasadnym zgłoszeniu, en: Hour of work on an unfounded fault report }
    price: [{ net: 290.00, gross: 356.70, row: 2.b }]
    unit: hour
  - id: network-audit
    name: { pl: Audyt sieci pod kątem VoIP, en: VoIP readiness audit }
    price: quoted
  - id: device
    name: { pl: Urządzenie, en: Device }
    price: quoted
    role: device

rates:
  - id: own
    name: { pl: W sieci operatora, en: Own network }
    row: 3.a
    category: own
    to: [fixed]
    networks: [own]
    per: call
    prices: [{ net: 0.00, gross: 0.00 }]
  - id: fixed
    name: { pl: Krajowe stacjonarne, en: Polish fixed }
    row: 3.a
    category: fixed
    to: [fixed]
    prices: [{ net: 0.06, gross: 0.07 }]
  - id: mobile
    name: { pl: Krajowe komórkowe, en: Polish mobile }
    row: 3.a
    category: mobile
    to: [mobile]
    prices: [{ net: 0.09, gross: 0.11 }]
  - id: shared-cost-8011
    name: { pl: 'Infolinia 801 1, 801 2, 801 7, 801 8', en: 'Shared-cost 801 1, 801 2, 801 7, 801 8' }
    row: 3.b
    category: shared-cost
    prefixes: [8011, 8012, 8017, 8018]
    per: call
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: short-116
    name: { pl: Numer 116, en: Number 116 }
    row: 3.c
    category: free
    numbers: [116]
    per: call
    prices: [{ net: 0.00, gross: 0.00 }]
  - id: sms-mobile
    name: { pl: SMS na numer komórkowy, en: SMS to a mobile number }
    row: 4.c
    category: sms
    service: sms
    to: [mobile]
    prices: [{ net: 0.10, gross: 0.12 }]
  - id: sms-fixed
    name: { pl: SMS na numer stacjonarny, en: SMS to a fixed number }
    row: 4.c
    category: sms
    service: sms
    to: [fixed]
    prices: [{ net: 0.10, gross: 0.12 }]

settled:
  - rule: gross-mismatch
    at: addons/spy/monthly
    figures: [199.00, 490.77]
    how:
      pl: Brutto wydrukowano błędnie. Opłata wynosi 199,00 netto.
      en: The gross is a misprint. The fee is 199.00 net.
