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

## The size of a claim

fault-too-many-values = The file has more than { $most } lines and values.
    .hint = Keep only what the claim needs, and put long ledgers in files of their own.
fault-too-many-rows = The claim’s lists and ledgers together have more than { $most } rows.
    .hint = Keep only what the claim needs, or add rows together.

## Ledgers

fault-ledger-none = No months or dates with amounts were found.
    .hint = A ledger has a period, such as 2026-03 or 14. 3. 2026, beside each amount.
fault-ledger-sheets = More than one sheet could be the ledger: { $choices }.
    .hint = Name the right one: `{ $way }`.
fault-ledger-columns = More than one column could hold the amounts: { $choices }.
    .hint = Name the right one, or add a column with their sum and name that: `{ $way }`.
fault-ledger-no-amounts = No column of amounts was found beside the periods.
    .hint = Add one or, if it is there, name it: `{ $way }`.
fault-ledger-no-column = There is no column of amounts “{ $value }”.
    .hint = Give the heading or the letter of one of: { $choices }.
fault-ledger-head = The column { $column } does not say which head it is for.
    .hint = Head it `fixed_costs`, `profit`, `depreciation` or `other_costs`, remove it, or read it alone: `{ $way }`.
fault-ledger-cumulative = The column “{ $value }” holds running totals.
    .hint = Give each period’s own amount.
fault-ledger-second-table = Another table begins here, with other headings.
    .hint = Keep one table, or give each its own sheet.
fault-ledger-split = This row has more figures than the header has columns; a comma may have cut an amount in two.
    .hint = Put such amounts in quotes, or save the file with semicolons.
fault-ledger-scaled = “{ $value }” says that the amounts are in thousands or millions.
    .hint = Ask for the exact amounts, to the cent, and remove these words.
fault-ledger-currencies = The file names two currencies, { $currency } and { $found }.
    .hint = Give every amount in the policy’s currency.
fault-ledger-empty = The amount for { $period } is empty (cell { $cell }).
    .hint = Fill it in, with 0 if there was none. If it is a formula, open the workbook and save it again.
fault-ledger-zeros = Every amount is 0, as when a program saves formulas without their results.
    .hint = Open the workbook, have it recalculated and save it again.
fault-ledger-not-amount = “{ $value }” is not an amount (cell { $cell }).
    .hint = Write it in figures, like the others, and nothing as 0.
fault-ledger-third-decimal = The amount { $value } has more than two decimals (cell { $cell }).
    .hint = Round it to the cent; a spreadsheet may show fewer decimals than it holds.
fault-ledger-decimal = In “{ $value }” (cell { $cell }) the mark could set off thousands or decimals.
    .hint = Say which mark comes before decimals, `comma` or `point`. For thousands: `{ $way }`.
fault-ledger-date-order = In “{ $value }” (cell { $cell }) day and month could be swapped, and no other date settles it.
    .hint = Give their order, `dmy` or `mdy`. If the day comes first: `{ $way }`.
fault-ledger-date-mixed = “{ $value }” (cell { $cell }) has day and month in the other order than the rest.
    .hint = Write all dates the same way, or correct `dates`.
fault-ledger-day-or-month = “{ $value }” (cell { $cell }) could stand for one day or for its whole month.
    .hint = Give each row `from` and `to`, or say which, `day` or `month`: `{ $way }`.
fault-ledger-year = It is not clear which year the month “{ $value }” is in (cell { $cell }).
    .hint = Add the year to each month, or give that of the first row: `{ $way }`.
fault-ledger-period = The dates here do not make one period: { $value }.
    .hint = Keep one column of periods, or two headed `from` and `to`, both filled and in order.
fault-ledger-not-period = “{ $value }” is not a month or a date, yet has an amount (cell { $cell }).
    .hint = Write it as 2026-03 or 14. 3. 2026, label a total as `Total`, or remove the row.
fault-ledger-undated = The amount in cell { $cell } has no period, and is not the total of the rows.
    .hint = Add its month or its date, or remove it.
fault-ledger-twice = { $period } is given twice, in cells { $other } and { $cell }.
    .hint = Give each day once: remove a row, add the two together, or correct their dates.
fault-ledger-total = The total in cell { $cell } is { $total }, but the rows add up to { $sum }.
    .hint = Find the row that is missing or wrong, or correct the total.
fault-ledger-heads-total = The total for { $period } is { $total }, but its heads add up to { $sum }.
    .hint = Find the amount that is missing or wrong, or correct the total.

## Values in a local form

fault-currency = This is in { $found }, but the policy’s currency is { $currency }.
    .hint = Check `currency`. If it is right, convert the amounts to { $currency } yourself; changing only the sign is not enough.
fault-amount-doubt = In “{ $value }” the mark could set off thousands or decimals.
    .hint = Write it without a separator of thousands, or with two decimals: 1234 or 1 234,00.
fault-date-doubt = In “{ $value }” day and month could be swapped.
    .hint = Write it as 2026-03-14 or 14. 3. 2026.
