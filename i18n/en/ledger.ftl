### Why a spreadsheet, a ledger or a value in a local form is refused; each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = The file is a PDF, or XML that is not a spreadsheet.
    .hint = Ask for the same figures as XLSX or CSV.
fault-workbook-damaged = The workbook is damaged, has a password, or is not XLSX, XLS or ODS.
    .hint = Open it in a spreadsheet program, and save it again as XLSX or CSV, without a password.
fault-workbook-too-large = The workbook is too large: it unpacks to more than { $megabytes } MB.
    .hint = Save only the sheet that is needed, as CSV.
fault-workbook-cells = The workbook is too large: its sheets span more than { $cells } cells.
    .hint = Save only the sheet that is needed, as XLSX or CSV.
fault-sheet-too-large = The sheet is too large: the limits are { $rows } rows, { $cells } cells and { $megabytes } MB of text.
    .hint = A list of invoices or postings may be longer: read it with `entries` or `accounts`. Otherwise keep only the rows and columns that are needed.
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
    .hint = Name the right one or, if each holds a year, a list of them: `{ $way }`.
fault-ledger-columns = More than one column could hold the amounts: { $choices }.
    .hint = Name the one with turnover without VAT, or a list of those to add up: `{ $way }`.
fault-ledger-no-amounts = No column of amounts was found beside the periods.
    .hint = Add one or, if it is there, name it: `{ $way }`.
fault-ledger-no-column = There is no column of amounts “{ $value }”.
    .hint = Give the heading or the letter of one of: { $choices }.
fault-ledger-head = The column { $column } does not say which head it is for.
    .hint = Head it `fixed_costs`, `profit`, `depreciation` or `other_costs`, or read it alone: `{ $way }`. Remove it only if it is no part of the loss.
fault-ledger-cumulative = “{ $value }” stands for running totals, not for each period’s own amount.
    .hint = Read their differences: `{ $way }`.
fault-ledger-second-table = Another table begins here, with other headings.
    .hint = Keep one table, or give each its own sheet.
fault-ledger-split = This row has more figures than the header has columns; a comma may have cut an amount in two.
    .hint = Put such amounts in quotes, or save the file with semicolons.
fault-ledger-scaled = “{ $value }” says that the amounts are in thousands or millions.
    .hint = Exact amounts are better, so ask for them. To use these: `{ $way }`. If they are not scaled after all, set `scale` to 1.
fault-ledger-currencies = The file names two currencies, { $currency } and { $found }.
    .hint = Give every amount in the policy’s currency.
fault-ledger-empty = The amount for { $period } is empty (cell { $cell }).
    .hint = Fill it in from the books, with 0 only if there really was none. If the period is not needed, remove its row.
fault-ledger-zeros = Every amount is 0, as when a program saves formulas without their results.
    .hint = Open the workbook, have it recalculated and save it again.
fault-ledger-not-amount = “{ $value }” is not an amount (cell { $cell }).
    .hint = Write the amount in figures, like the others. If it is not known, ask for it; 0 would say that there was none.
fault-ledger-third-decimal = The amount { $value } has three decimals (cell { $cell }), which may be thousands.
    .hint = Write it without a separator of thousands or, if these are decimals, round it to the cent.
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
    .hint = If the file lists invoices or postings: `{ $way }`. Otherwise keep one column of periods, or two headed `from` and `to`, both filled and in order.
fault-ledger-not-period = “{ $value }” is not a month or a date, yet has an amount (cell { $cell }).
    .hint = Write it as 2026-03 or 14. 3. 2026, or label a total as `Total`. Remove the row only if its amount does not belong in the ledger.
fault-ledger-undated = The amount in cell { $cell } has no period, and is not the total of the rows.
    .hint = Add its month or its date. Remove it only if it does not belong in the ledger.
fault-ledger-twice = { $period } is given twice, in cells { $other } and { $cell }.
    .hint = If the file lists invoices, till closings or postings, have them added up: `{ $way }`. Otherwise correct the date, or remove the repeated row.
fault-ledger-sum-too-large = The amounts add up to { $value }, which is too large.
    .hint = A sum has at most twelve digits before its decimals. Check that the right column is read, and its `scale`.
fault-ledger-total = The total in cell { $cell } is { $total }, but the rows add up to { $sum }.
    .hint = Find the row that is missing or wrong. Correct the total only once the rows agree with the books.
fault-ledger-heads-total = The total for { $period } is { $total }, but its heads add up to { $sum }.
    .hint = Find the amount that is missing or wrong, or correct the total.

## Values in a local form

fault-currency = This is in { $found }, but the policy’s currency is { $currency }.
    .hint = Check `currency`. If it is right, convert the amounts to { $currency } yourself; changing only the sign is not enough.
fault-amount-doubt = In “{ $value }” the mark could set off thousands or decimals.
    .hint = Write it without a separator of thousands, or with two decimals: 1234 or 1 234,00.
fault-date-doubt = In “{ $value }” day and month could be swapped.
    .hint = Write it as 2026-03-14 or 14. 3. 2026.

## More about ledgers

fault-stray-quote = A quote opens in this row and closes only in a later one, so the rows between them would be lost.
    .hint = Remove the quote, or double it and put the whole cell in quotes.
fault-ledger-no-result = The formula in cell { $cell } was saved without its result.
    .hint = Open the workbook in a spreadsheet program, have it recalculated and save it again.
fault-ledger-not-months = “{ $value }” (cell { $cell }) looks like a month, but { $kind ->
        [weeks] its column counts weeks
        [quarters] its column counts quarters or half-years
       *[numbers] is the number of a line or of a document
    }.
    .hint = Give each row its first and last day, or ask for the turnover by months. If these are months after all, set `period` to "month".
fault-ledger-financial-year = The months run from December into January (cell { $cell }), so each column’s heading is a financial year and does not say which calendar year a month is in.
    .hint = List the file once for each column, with the calendar year of its first row: `{ $way }`.
fault-ledger-overlap = { $period } is also in { $other }.
    .hint = Give each day in one file or sheet only. If the two lists hold different entries of the same days, copy them into one.
fault-ledger-scale = `scale` cannot be { $value }.
    .hint = Give 1000 or 1000000; with a minus, or as -1, it also turns the signs.

## Lists of entries, and accounts

fault-ledger-only-entries = `{ $key }` goes only with a list of entries.
    .hint = Set `entries` to true if the file is one, or else leave this key out.
fault-ledger-span = `from` is after `to`.
    .hint = Give the first and the last day that the list is complete for.
fault-ledger-prefix = “{ $value }” is not the beginning of an account’s number.
    .hint = List them one by one, such as "601, 602, 604", or give what they share: "60".
fault-ledger-needs-accounts = The file holds several accounts, and does not say which are turnover.
    .hint = Name how their numbers begin, usually 60 in Slovakia and Czechia and 76 in Slovenia: `{ $way }`.
fault-ledger-no-accounts = The file names no accounts, in a column or in a title.
    .hint = If all of it is turnover, leave out `accounts`, and set `entries` to true for a list of postings.
fault-ledger-other-accounts = The file has nothing on the accounts asked for.
    .hint = Correct `accounts`. Its own begin with: { $choices }.
fault-ledger-group = Account { $value } is listed beside its own parts, but is not their sum.
    .hint = Ask for a statement with one level of accounts, or name only the parts in `accounts`.
fault-ledger-side = “{ $value }” (cell { $cell }) is neither a debit nor a credit.
    .hint = Fill in the side as the other rows do.
fault-ledger-dates = It is not clear which date counts: { $choices }.
    .hint = Name the date of supply: `{ $way }`.
fault-ledger-no-dates = No column of dates was found.
    .hint = Add one or, if it is there, name it: `{ $way }`.
fault-ledger-balance-period = No title says which one period these accounts are for.
    .hint = Give its first and last day: `{ $way }`.
fault-ledger-mixed-periods = The entry for { $period } (cell { $cell }) lies within the period of another (cell { $other }).
    .hint = Give every entry its own day. If that other is a total, label it `Total`.
fault-ledger-entries-head = A list of entries does not say which head it is for.
    .hint = Name the head: `{ $way }`.
