/** Why a cell cannot be read. Whoever knows its row and column makes the error. */
export class CellFault {
  constructor(
    /** Completes a sentence that starts with the cell's value. */
    readonly complaint: string,
    /** The setting of the file that would settle it. */
    readonly setting?: string,
  ) {}
}

/** A bad cell that hides no value, such as `#N/A`. Like NULL, it matches no filter and joins no row. */
export class NoValue extends CellFault {}

/** Whether this is a bad cell that may stand for any value. */
export function isDoubtful(value: unknown): value is CellFault {
  return value instanceof CellFault && !(value instanceof NoValue);
}
