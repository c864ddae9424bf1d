import { fold } from './fold';

const LONGEST = 40;

/** An id made of a name, with a number after it if it is taken. */
export function freeSlug(name: string, taken: string[] = []): string {
  const base =
    fold(name)
      .slice(0, LONGEST)
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'x';
  let slug = base;
  for (let serial = 2; taken.includes(slug); serial++) slug = `${base}-${serial}`;
  return slug;
}
