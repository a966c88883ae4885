const FIRST_ROWS = 10;
export const LAST_ROWS = 3;

/** The first and the last rows of a table that may be very long. */
export class Excerpt<Row> {
  readonly rows: Row[] = [];
  /** The number of rows that stood before the last three. */
  leftOut = 0;

  push(row: Row): void {
    if (this.rows.length === FIRST_ROWS + LAST_ROWS) {
      this.rows.splice(FIRST_ROWS, 1);
      this.leftOut++;
    }
    this.rows.push(row);
  }
}
