# Rows are the list's sections: 2.b is part b of section 2.
format: 1
id: datera-siptrunk-2018
name: Datera SIPTrunk
operator: Datera
validFrom: 2018-04-13
terms: [indefinite, 12, 24]

rules:
  calls: { basis: gross, unit: 1, rounding: up, bundleUnit: 1 }
  fees: { daysInMonth: 30, lastMonth: prorated, firstInvoice: month-of-start, activationWithinDays: 7, paymentDays: 14 }
  termination: { kind: relief, devices: false, row: 4.3 }

include: [free-numbers, datera-8xx, datera-short-numbers]

plans:
  - id: siptrunk-biz
    name: SIPTrunk Biz
    monthly:
      - { term: indefinite, net: 299.00, gross: 367.77, row: 2.a }
      - { term: 12, net: 189.00, gross: 232.47, row: 2.a }
      - { term: 24, net: 139.00, gross: 170.97, row: 2.a }
    activation:
      - { term: indefinite, net: 299.00, gross: 367.77, row: 1 }
      - { term: 12, net: 149.00, gross: 183.27, row: 1 }
      - { term: 24, net: 99.00, gross: 121.77, row: 1 }
  - id: siptrunk-biz-4xbri
    name: SIPTrunk Biz 4xBRI
    monthly:
      - { term: indefinite, net: 499.00, gross: 613.77, row: 2.a }
      - { term: 12, net: 399.00, gross: 490.77, row: 2.a }
      - { term: 24, net: 239.00, gross: 293.97, row: 2.a }
    activation:
      - { term: indefinite, net: 1499.00, gross: 1843.77, row: 1 }
      - { term: 12, net: 299.00, gross: 367.77, row: 1 }
      - { term: 24, net: 199.00, gross: 244.77, row: 1 }
  - id: siptrunk-pro-1xpri
    name: SIPTrunk PRO 1xPRI
    monthly:
      - { term: indefinite, net: 999.00, gross: 1228.77, row: 2.a }
      - { term: 12, net: 699.00, gross: 859.77, row: 2.a }
      - { term: 24, net: 499.00, gross: 613.77, row: 2.a }
    activation:
      - { term: indefinite, net: 1999.00, gross: 2458.77, row: 1 }
      - { term: 12, net: 399.00, gross: 490.77, row: 1 }
      - { term: 24, net: 299.00, gross: 367.77, row: 1 }

addons:
  - id: extension-2xbri
    name: { pl: Rozszerzenie 2xBRI, en: 2xBRI extension }
    monthly:
      - { term: indefinite, net: 299.00, gross: 367.77, row: 2.b }
      - { term: 12, net: 149.00, gross: 183.27, row: 2.b }
      - { term: 24, net: 89.00, gross: 109.47, row: 2.b }
  - id: extension-1xpri
    name: { pl: Rozszerzenie 1xPRI, en: 1xPRI extension }
    monthly:
      - { term: indefinite, net: 399.00, gross: 490.77, row: 2.b }
      - { term: 12, net: 169.00, gross: 207.87, row: 2.b }
      - { term: 24, net: 119.00, gross: 146.37, row: 2.b }
  - id: call-recorder
    name: { pl: Nagrywanie rozmów, en: Call recording }
    monthly:
      - { term: indefinite, net: 99.00, gross: 121.77, row: 2.b }
      - { term: 12, net: 99.00, gross: 121.77, row: 2.b }
      - { term: 24, net: 89.00, gross: 109.47, row: 2.b }
    max: 1
  - id: recordings-ftp
    name: { pl: Nagrania na własnym serwerze FTP, en: Recordings on your own FTP server }
    monthly:
      - { term: indefinite, net: 99.00, gross: 121.77, row: 2.b }
      - { term: 12, net: 99.00, gross: 121.77, row: 2.b }
      - { term: 24, net: 89.00, gross: 109.47, row: 2.b }
    max: 1
  - id: conference
    name: { pl: Telekonferencje, en: Conference calls }
    monthly:
      - { term: indefinite, net: 29.00, gross: 35.67, row: 2.b }
      - { term: 12, net: 29.00, gross: 35.67, row: 2.b }
      - { term: 24, net: 19.00, gross: 23.37, row: 2.b }
  - id: virtual-fax
    name: { pl: Wirtualny faks, en: Virtual fax }
    monthly:
      - { term: indefinite, net: 19.90, gross: 24.48, row: 2.b }
      - { term: 12, net: 19.90, gross: 24.48, row: 2.b }
      - { term: 24, net: 15.90, gross: 19.56, row: 2.b }
  - id: number-pool-10
    name: { pl: Pula 10 numerów, en: Pool of 10 numbers }
    monthly: [{ net: 15.90, gross: 19.56, row: 2.b }]
  - id: number-pool-50
    name: { pl: Pula 50 numerów, en: Pool of 50 numbers }
    monthly: [{ net: 29.90, gross: 36.78, row: 2.b }]
  - id: massdial
    name: Massdial
    monthly: [{ net: 300.00, gross: 369.00, row: 2.b }]
    max: 1
  - id: number-801
    name: { pl: Numer 801, en: 801 number }
    monthly: [{ net: 20.00, gross: 24.60, row: 2.b }]
  - id: minutes-pl-500
    name: { pl: Pakiet 500 minut w Polsce, en: 500 minutes in Poland }
    monthly: [{ net: 39.90, gross: 49.08, row: 3.m }]
    bundle: { size: 500, to: [fixed, mobile] }
  - id: minutes-pl-1000
    name: { pl: Pakiet 1000 minut w Polsce, en: 1000 minutes in Poland }
    monthly: [{ net: 74.90, gross: 92.13, row: 3.m }]
    bundle: { size: 1000, to: [fixed, mobile] }
  - id: minutes-pl-3000
    name: { pl: Pakiet 3000 minut w Polsce, en: 3000 minutes in Poland }
    monthly: [{ net: 219.90, gross: 270.48, row: 3.m }]
    bundle: { size: 3000, to: [fixed, mobile] }
  - id: minutes-eu-250
    name: { pl: Pakiet 250 minut do UE, en: 250 minutes to the EU }
    monthly: [{ net: 36.90, gross: 45.39, row: 3.m }]
    note: The list names no countries; these are the ones that the Call-eX list names.
    bundle:
      size: 250
      # prettier-ignore
      countries: &eu
        [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PT, RO, SE, SI, SK]
      mobileCountries: *eu
  - id: minutes-eu-500
    name: { pl: Pakiet 500 minut do UE, en: 500 minutes to the EU }
    monthly: [{ net: 66.90, gross: 82.29, row: 3.m }]
    bundle: { size: 500, countries: *eu, mobileCountries: *eu }
  - id: minutes-eu-1500
    name: { pl: Pakiet 1500 minut do UE, en: 1500 minutes to the EU }
    monthly: [{ net: 189.90, gross: 233.58, row: 3.m }]
    bundle: { size: 1500, countries: *eu, mobileCountries: *eu }

services:
  - id: support-hour
    name: { pl: Godzina prac zleconych, en: Hour of ordered work }
    price: [{ net: 200.00, gross: 246.00, row: 2.b }]
    unit: hour
  - id: unfounded-fault
    name: { pl: Godzina prac po bezzasadnym zgłoszeniu, en: Hour of work on an unfounded fault report }
    price: [{ net: 200.00, gross: 246.00, row: 2.b }]
    unit: hour
  - id: device
    name: { pl: Urządzenie, en: Device }
    price: quoted
    role: device

rates:
  - id: own
    name: { pl: W sieci operatora, en: Own network }
    row: 3.a
    category: own
    to: [fixed, mobile, voip]
    networks: [own]
    per: call
    prices: [{ net: 0.00, gross: 0.00 }]
  - id: fixed-orange
    name: { pl: Stacjonarne Orange (TPSA), en: 'Fixed, Orange (TPSA)' }
    row: 3.a
    category: fixed
    to: [fixed]
    networks: [orange]
    prices: [{ net: 0.06, gross: 0.07 }]
  - id: fixed-other
    name: { pl: Stacjonarne innych sieci (NOL), en: 'Fixed, other networks (NOL)' }
    row: 3.a
    category: fixed
    to: [fixed]
    networks: [plus, t-mobile, play, polsat, centernet, other]
    prices: [{ net: 0.09, gross: 0.11 }]
  - id: mobile
    name: { pl: Krajowe komórkowe, en: Polish mobile }
    row: 3.a
    category: mobile
    to: [mobile]
    prices: [{ net: 0.12, gross: 0.15 }]
  - id: shared-cost-8011
    name: { pl: 'Infolinia 801 1, 801 2, 801 7, 801 8', en: 'Shared-cost 801 1, 801 2, 801 7, 801 8' }
    row: 3.b
    category: shared-cost
    prefixes: [8011, 8012, 8017, 8018]
    unit: 60
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: directory
    name: { pl: Biuro numerów, en: Directory enquiries }
    row: 3.b
    category: short
    numbers: [118913]
    overrides: [information-2]
    per: call
    prices: [{ net: 1.16, gross: 1.43 }]

settled:
  - rule: priced-twice
    at: rates/information-2/directory
    figures: [118913]
    how:
      pl: Obowiązuje jednorazowe 1,43 brutto, a nie stawka minutowa.
      en: The single charge of 1.43 gross applies, not the price by the minute.
