/** A cell of CSV that no spreadsheet takes for a formula. */

/** Spreadsheets may skip leading space, and some take the full-width signs too. */
const FORMULA = /^\s*[-=+@－＝＋＠]|^[\t\r\n]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[-+]?\d+)?$/i;
/** Where the list separator is a semicolon, a spreadsheet starts a new cell at one, even inside our quotes. */
const FORMULA_WITHIN = /(?<=[;\t])(?=[\s"]{0,20}[-=+@])/g;

export function csvCell(text: string): string {
  if (NEGATIVE_NUMBER.test(text)) return text;
  const inert = (FORMULA.test(text) ? `'${text}` : text).replace(FORMULA_WITHIN, "'");
  return /[",;\t\r\n]|^$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
