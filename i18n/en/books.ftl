### Doubts and notes about how a ledger's file was read. They are for the handler. A `.name` marks a doubt, and labels it in
### the form. $way is a line of TOML.

warning-file-running = { $file }: the amounts never fall but to start again, and climb from { $first } to { $last }. If they are running totals, the loss and any underinsurance are wrong. Read their differences: `{ $way }`.
    .name = A file may hold running totals
warning-file-scale = { $file } says “{ $value }”, but the amounts were not read so. If this is about them, the turnover is out a thousandfold or more. Then use `{ $way }`.
    .name = A file may be in thousands
warning-file-currency = { $file } says “{ $value }”, but the amounts were read as { $currency }. If they are in that other currency, convert them first.
    .name = A file may be in another currency
warning-file-column = { $file }: “{ $value }” { $kind ->
        [vat] suggests that the amounts include VAT, which would overstate the loss. Use the amounts without it
        [pieces] suggests a quantity, but it was read as money. Use the column of turnover
        [ratio] suggests a ratio or a comparison, but it was read as money. Use the column of turnover
        [plan] suggests a plan, but it was read as what was really sold. Use the actual figures
        [running] suggests running totals, but each amount was read as its period’s own. If they are, set `running` to true
        [debit] holds debits, such as credit notes, which were not taken off. Name both columns, or neither
        [total] seems to be the total of the other columns named, so the turnover would count twice. Name either it or them
        [accounts] was read as debit and credit amounts, but looks like account numbers, with the amounts in { $choices }. If so, name that column and the accounts: `{ $way }`
       *[costs] suggests something else than turnover, such as costs or profit. Use the column of turnover
    }.
    .name = A column may not be net turnover
warning-file-negative = { $file }: the amounts are mostly negative, which turns the loss round. If the export signs revenue with a minus, use `{ $way }`.
    .name = A file’s amounts are negative
warning-file-hidden = { $file }: the amount in cell { $cell } is in a hidden row or column, and was counted. Whoever sent the file may not have meant it to be. Show it, and check.
    .name = A hidden amount was counted
warning-file-formula = { $file }: the formula in cell { $cell } was saved without its result, so another column was read. Open the workbook and save it again, or name the right column: `{ $way }`.
    .name = A formula has no result
warning-file-midnight = { $file }: every date is at 22:00 or 23:00, as “{ $value }” is (cell { $cell }). That is midnight of the next day, stored in UTC, so each amount may be a day or a month too early. Ask for the dates without a time.
    .name = Dates may be a day early
warning-file-year = { $file }: the year was taken from “{ $value }”, which may not be that of the figures. With a wrong year, the wrong months are compared. State it: `{ $way }`.
    .name = A file’s year is unsure
warning-file-periods = { $file }: the rows were read as months, but “{ $value }” suggests weeks or quarters. If so, give each row its first and last day.
    .name = A file’s rows may not be months
warning-file-part-month = { $file }: { $period } was read as a whole month, but “{ $value }” suggests that it is only a part of one. The missing days would count as lost sales. Give that row its real first and last day.
    .name = A month may be incomplete
warning-file-entries = { $file }: row { $row } ({ $value }) was counted as a sale, but { $kind ->
        [repeated] repeats an earlier row
       *[no-sale] seems to be no sale, but for instance an advance, a correction, a cancelled invoice or a purchase
    }. Remove such rows if they are not turnover.
    .name = An entry may not be a sale
warning-file-account = { $file }: row { $row } ({ $value }) has a date and an amount, but its account cannot be read, so it was not counted. If it belongs to the accounts that you asked for, enter its account in the file.
    .name = An entry has no account
warning-file-date = { $file }: { $kind ->
        [payment] the only date is “{ $value }” (column { $cell }), but turnover counts on the day of supply. Ask for that date
        [restart] the running total for { $value } (cell { $cell }) starts again where it should not, or does not where it should, so that period’s amount may be wrong. Check it, and any closing entry
       *[stray] the entry for { $value } (cell { $cell }) is far from all others, and every day between them counts as 0. Check its year
    }.
    .name = A date in a file is unsure

## Notes

warning-file-rounded = { $file }: amounts with more than two decimals were rounded to the cent, such as { $value } in cell { $cell }.
warning-file-total = { $file }: the total in cell { $cell } is { $total } and the rows add up to { $sum }. Rounding explains that, and the rows are used.
warning-file-closing = { $file }: opening and closing entries were left out, such as that in row { $row }.
warning-file-credit-notes = { $file }: credit notes without a minus were taken off, such as that in cell { $cell }.
warning-file-first-total = { $file }: the running total for { $period } has none before it to be compared with, so it was left out.
warning-file-ends = { $file }: the entries run from { $first } to { $last }, and the other days at either end count as 0. Check that the list is complete for them.
warning-source-doubt = { $file } raised a doubt when it was read: { $doubts }. Check its rows against the file.
    .name = A file raised a doubt when it was read
