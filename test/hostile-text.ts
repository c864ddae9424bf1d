/** A formula, markup, entities, both quotes, both CSV separators, and what templates, SQL and PDF treat specially. */
export const hostile = (label: string) => `=1+1 <b>${label}</b> "a",'b';&amp; ]]> {c} $& \\) %s`;

/** For fields that take several lines. */
export const hostileLines = (label: string) => `${hostile(label)}\r\nBcc: obcy@example.com\r\n.\r\n@SUM(A1)`;
