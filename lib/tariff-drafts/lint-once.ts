import { remember } from '@/lib/collections/remember';
import { lintTariff } from '@/lib/tariffs/lint/lint-tariff';

/** For pages, which show the same version or draft again and again. */
export const lintOnce = remember(lintTariff);
