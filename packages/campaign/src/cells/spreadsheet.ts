import { CellFault, NoValue } from './cell-fault';

/** Stands for a formula that was saved without its result. */
export const NOT_CALCULATED = '#NOT_CALCULATED!';

/** Excel's, also in German, French, Spanish, Italian, Portuguese and Dutch; and those of other spreadsheets. */
// prettier-ignore
const ERRORS = new Set([
  '#N/A', '#REF!', '#VALUE!', '#DIV/0!', '#NAME?', '#NUM!', '#NULL!', '#SPILL!', '#CALC!', '#FIELD!', '#BLOCKED!',
  '#CONNECT!', '#BUSY!', '#UNKNOWN!', '#GETTING_DATA', '#ERROR!',
  '#NV', '#BEZUG!', '#WERT!', '#ZAHL!', '#VALEUR!', '#NOM?', '#NOMBRE!', '#NUL!', '#N/D', '#¡REF!', '#¡VALOR!',
  '#¡DIV/0!', '#¿NOMBRE?', '#¡NUM!', '#RIF!', '#VALORE!', '#NOME?', '#VALOR!', '#NÚM!', '#N/B', '#VERW!',
  '#WAARDE!', '#DEEL/0!', '#NAAM?', '#GETAL!',
]);

export function spreadsheetError(text: string): CellFault | undefined {
  if (!text.startsWith('#')) return undefined;
  if (text === NOT_CALCULATED)
    return new CellFault(
      'is a formula that was saved without its result. Open the workbook and save it again',
    );
  return ERRORS.has(text) ? new NoValue("is a spreadsheet's error, not a value") : undefined;
}

/** `="01234"` is how an export keeps a spreadsheet from dropping the zero. */
export function withoutTextGuard(cell: string): string {
  if (!cell.startsWith('="')) return cell;
  return /^="((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
}
