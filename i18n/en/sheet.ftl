### Faults in a sheet of claims.

fault-no-header = The sheet has no header with the column `claim.number`.
    .hint = `klauzula new --sheet` prints the header.
fault-unknown-column = No claim key has this column’s name.
    .hint = `klauzula new --sheet` lists the names. Start a column of your own with #.
fault-cell-without-column = Column { $column } holds a value but has no name.
    .hint = Name the column, or check the row for a stray separator.
fault-cell-not-text = The spreadsheet has turned this text into a number or a date, which may have changed it.
    .hint = Format the column as text, and type the value again.
fault-sheet-cell-error = The cell shows the error { $value }.
    .hint = Correct its formula, or type the value.
fault-rows-disagree = The rows of this claim differ here; its first row is { $row }.
    .hint = Give the value once, or the same in each row. If these are two claims, give them two numbers.
