import { firstDayOf } from '@/lib/calendar/dates';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { fileInMemory } from '@/lib/files/input-file';
import { setSeller } from '@/lib/settings/seller';
import { contractsFile } from '../contracts-file';
import type { Scene } from '../scene';

export const SELLER = {
  name: 'Telefonia Pokazowa sp. z o.o.',
  nip: '9996792016',
  street: 'ul. Zmyślona 12',
  postcode: '80-001',
  city: 'Gdańsk',
  email: 'faktury@example.com',
  account: '08999000000000000000000001',
};

export const opening: Scene = ({ months, contracts }) => {
  const on = firstDayOf(months[0]);
  const file = fileInMemory('umowy.csv', contractsFile(contracts));
  return [
    { on, by: 'administrator', run: (db, context) => setSeller(db, context, SELLER) },
    { on, by: 'administrator', run: (db, context) => importContracts(db, context, file) },
  ];
};
