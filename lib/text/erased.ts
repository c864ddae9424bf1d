/** Stands where anonymising has erased a name or free text. The database function `erase_personal_words` writes it too. */
export const ERASED = '[usunięto]';
