/** Changes to the cells and the columns of the rows. Each alters the grid in place. */

import type { EditableRow, EditableRows } from "../contract/rows.ts";

const blankCell = (role: string) => (role === "count" ? "1" : "");

export function blankRow({ columns }: EditableRows): EditableRow {
  return { cells: columns.map(({ role }) => blankCell(role)) };
}

/** Whether nothing has been typed in a row, but perhaps its count. */
export function isBlank({ columns }: EditableRows, { cells }: EditableRow): boolean {
  return cells.every((cell, at) => !cell.trim() || columns[at].role === "count");
}

/** Write lines of tab-separated cells from a cell downwards, with new rows as needed. */
export function fillCells(grid: EditableRows, top: number, left: number, text: string): void {
  for (const [down, line] of text.split(/\r?\n/).entries()) {
    const { cells } = grid.rows[top + down] ?? blankRow(grid);
    const pasted = line.split("\t");
    // A name and a time, pasted over a name, pass over the count between them.
    const skipsCount = pasted.length === 2 && !grid.separator && !left && cells.length === 3;
    if (skipsCount) pasted.splice(1, 0, cells[1]);
    while (left + pasted.length > grid.columns.length) addColumn(grid, "unused");
    cells.splice(left, pasted.length, ...pasted);
    grid.rows[top + down] = { cells };
  }
}

/** Add a column, which makes a table of a typed list. */
export function addColumn(grid: EditableRows, role: string): void {
  grid.separator ||= "\t";
  grid.columns.push({ heading: role === "unused" ? "" : grid.titles[role], role });
  for (const row of grid.rows) {
    row.cells.push(blankCell(role));
    row.doubts = undefined;
  }
}

export function removeColumn(grid: EditableRows, at: number): void {
  grid.columns.splice(at, 1);
  for (const row of grid.rows) {
    row.cells.splice(at, 1);
    row.doubts = undefined;
  }
}

/** Give a column a role, and take it from any other. Only machines' times may be in several. */
export function setRole({ columns }: EditableRows, at: number, role: string): void {
  for (const column of columns)
    if (column.role === role && role !== "machine") column.role = "unused";
  columns[at] = { heading: columns[at].heading, role };
}
