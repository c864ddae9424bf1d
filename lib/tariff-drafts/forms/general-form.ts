import * as names from '@/lib/price-list/rule-items';
import type { FormMaker } from './entry-form';
import { type Loose, NAME_FIELDS, optionsOf, words } from './field';
import { rowsAt, valueAt } from './form-values';

/** Each kind has only its own fields. */
function tidyTermination({ kind, net, devices, row = '1', ...rest }: Loose, old: Loose): unknown {
  if (kind === 'relief') return { kind, devices, row };
  if (kind === 'flat') return old.kind === kind && old.net === net ? old : { kind, net, row };
  return kind === 'per-month-left' ? { kind, ...rest } : { kind };
}

export const generalForm: FormMaker = ({ rules: { termination } }) => ({
  groups: [
    {
      fields: [
        ...NAME_FIELDS,
        { kind: 'text', path: 'operator', label: words('Operator', 'Operator') },
        { kind: 'date', path: 'validFrom', label: words('Obowiązuje od', 'Valid from') },
        {
          kind: 'choice',
          path: 'customers',
          label: words('Dla kogo', 'For whom'),
          options: optionsOf(names.CUSTOMER_NAMES),
        },
      ],
    },
    {
      title: words('Umowa', 'The contract'),
      fields: [
        {
          kind: 'list',
          path: 'terms',
          label: words('Okresy w miesiącach', 'Terms in months'),
          help: words('Np. 12, 24', 'Such as 12, 24'),
        },
        { kind: 'number', path: 'rules.noticeMonths', label: words('Wypowiedzenie (mies.)', 'Notice (months)') },
        { kind: 'flag', path: 'indefinite', label: words('Także na czas nieokreślony', 'Also for an indefinite time') },
        {
          kind: 'choice',
          path: 'rules.termination.kind',
          label: words('Rozwiązanie przed końcem okresu', 'Leaving early'),
          // A table of amounts is written in the file.
          options: optionsOf(names.TERMINATION_NAMES).filter(
            ({ value }) => value !== 'per-month-left' || value === termination.kind,
          ),
        },
        { kind: 'amount', path: 'rules.termination.net', label: words('Stała opłata netto', 'Flat charge, net') },
        {
          kind: 'flag',
          path: 'rules.termination.devices',
          label: words('Zwrot obejmuje ulgę na urządzenia', 'Relief on devices is repaid too'),
        },
      ],
    },
    {
      title: words('Połączenia', 'Calls'),
      fields: [
        {
          kind: 'choice',
          path: 'rules.calls.basis',
          label: words('Podstawa', 'Basis'),
          options: optionsOf(names.PRICED_FROM_NAMES),
        },
        {
          kind: 'choice',
          path: 'rules.calls.rounding',
          label: words('Zaokrąglanie', 'Rounding'),
          options: optionsOf(names.ROUNDING_NAMES),
        },
        {
          kind: 'choice',
          path: 'rules.calls.otherNetworks',
          label: words('Inne sieci', 'Other networks'),
          options: optionsOf(names.OTHER_NETWORK_NAMES),
        },
        { kind: 'number', path: 'rules.calls.unit', label: words('Jednostka (s)', 'Unit (s)') },
        {
          kind: 'number',
          path: 'rules.calls.bundleUnit',
          label: words('Jednostka pakietów (s)', 'Unit of bundles (s)'),
        },
        {
          kind: 'list',
          path: 'rules.calls.barredByDefault',
          label: words('Prefiksy domyślnie zablokowane', 'Prefixes barred by default'),
        },
      ],
    },
    {
      title: words('SMS', 'SMS'),
      fields: [
        {
          kind: 'choice',
          path: 'rules.sms.basis',
          label: words('Podstawa', 'Basis'),
          options: optionsOf(names.PRICED_FROM_NAMES),
        },
        {
          kind: 'choice',
          path: 'rules.sms.rounding',
          label: words('Zaokrąglanie', 'Rounding'),
          options: optionsOf(names.ROUNDING_NAMES),
        },
      ],
    },
    {
      title: words('Opłaty i faktury', 'Fees and invoices'),
      fields: [
        {
          kind: 'choice',
          path: 'rules.fees.firstInvoice',
          label: words('Pierwsza faktura', 'First invoice'),
          options: optionsOf(names.FIRST_INVOICE_NAMES),
        },
        {
          kind: 'choice',
          path: 'rules.fees.lastMonth',
          label: words('Ostatni miesiąc', 'Last month'),
          options: optionsOf(names.LAST_MONTH_NAMES),
        },
        {
          kind: 'number',
          path: 'rules.fees.daysInMonth',
          label: words('Dni w miesiącu', 'Days in a month'),
          help: words('Dzielnik dla niepełnego miesiąca.', 'The divisor for a part month.'),
        },
        { kind: 'number', path: 'rules.fees.paymentDays', label: words('Termin płatności (dni)', 'Days to pay') },
        {
          kind: 'number',
          path: 'rules.fees.activationWithinDays',
          label: words('Faktura za aktywację (dni)', 'Activation invoice (days)'),
          help: words('Puste: na zwykłej fakturze.', 'Empty: on the ordinary invoice.'),
        },
      ],
    },
  ],
  blank: {},
  show(entry) {
    const terms: unknown[] = rowsAt(entry, 'terms');
    return { ...entry, indefinite: terms.includes('indefinite'), terms: terms.filter((term) => term !== 'indefinite') };
  },
  tidy: ({ indefinite, ...typed }) => ({
    ...typed,
    terms: [...new Set<unknown>(rowsAt(typed, 'terms'))].toSpliced(0, 0, ...(indefinite ? ['indefinite'] : [])),
    rules: {
      ...(typed.rules as Loose),
      termination: tidyTermination(valueAt(typed, 'rules.termination') as Loose, termination),
    },
  }),
});
