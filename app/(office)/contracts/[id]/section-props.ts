import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import type { ContractHistory } from '@/lib/contract-history/history';

/** Each section of the page reads whatever else it shows. */
export interface ContractSectionProps {
  visit: Visit<'office.view'> & { query: Query };
  contract: ContractHistory;
}
