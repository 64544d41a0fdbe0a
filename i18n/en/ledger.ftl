### Why a spreadsheet, a ledger or a value in a local form is refused; each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = The file is a web page, XML or PDF, not a spreadsheet.
    .hint = Open it in a spreadsheet program, and save it as XLSX or CSV.
fault-workbook-damaged = The workbook is damaged, has a password, or is not XLSX, XLS or ODS.
    .hint = Open it in a spreadsheet program, and save it again as XLSX or CSV, without a password.
fault-workbook-too-large = The workbook is too large: it unpacks to more than { $megabytes } MB.
    .hint = Save only the sheet that is needed, as CSV.
fault-workbook-cells = The workbook is too large: its sheets span more than { $cells } cells.
    .hint = Save only the sheet that is needed, as XLSX or CSV.
fault-sheet-too-large = The sheet is too large: the limits are { $rows } rows, { $cells } cells and { $megabytes } MB of text.
    .hint = Keep only the rows and columns that are needed.
fault-row-too-large = This row is too large: the limits are { $columns } columns and { $megabytes } MB.
    .hint = Clear the stray cells on its right, or close a quote that was left open.
fault-open-quote = A quote opens in this row and never closes.
    .hint = Close it or remove it.
fault-no-sheet = The workbook has no sheet “{ $value }”.
    .hint = Choose from: { $choices }.
fault-sheet-in-text = A text file has no sheets.
    .hint = Leave out `sheet`.
