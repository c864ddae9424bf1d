export function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ł', 'l')
    .replaceAll('Ł', 'L');
}

/** Lower case without diacritics. The trigger behind `Subscriber.searchText` does the same in SQL. */
export function fold(text: string): string {
  return withoutAccents(text.toLowerCase());
}
