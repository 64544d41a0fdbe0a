### Doubts: a figure is probably wrong. Each says which figures disagree, what that does to the amount, and the way out.
### They are for the handler. Words in `backticks` are keys and stay as they are. A `.name` labels the doubt in the form.
### $one and $other are a `doubt-figure`, and do not inflect.

heading-doubts = Doubts: check these before you send the letter
key-confirmed = Doubts that you have checked
    .help = Only after looking into each. It then becomes a note, and no longer stops a strict run.
doubt-confirm = If it is right as it stands, add "{ $code }" to `confirmed` in the table `claim`.
doubt-confirmed = The claim confirms that it is right, with "{ $code }" in `confirmed`.
doubt-figure = “{ $name }” ({ $amount })
doubt-loss = The item’s loss
doubt-accounts = Turnover in the accounts
doubt-accounts-year = Turnover in the accounts, scaled to a year
doubt-sums-insured = All sums insured

## Turnover

warning-rate = { $one } against { $other } gives an unlikely rate, and the whole loss is taken at that rate. Check that the accounts are all for one year and in whole units, and check the sign of the profit.
    .name = An unlikely rate of gross profit
warning-negative-turnover = Turnover is negative: the standard is { $standard }, and { $actual } was reached. The loss is then too high, or comes to nothing. If the export signs revenue with a minus, turn every sign in it.
    .name = Negative turnover
warning-no-base = There was no turnover a year before some or all of the interrupted days, so the standard is only { $standard }, and too little is paid. If the business was not yet open then, give a ledger and your forecast in `expected`.
    .name = No turnover a year earlier
warning-ledger-scale = The ledger shows { $ledger } for the year before the loss, but the accounts show { $accounts }. The loss and any underinsurance are out by as much. Check whether one of them is in thousands, in another currency, or for another part of the business.
    .name = The ledger does not fit the accounts
warning-running-totals = The ledger’s months keep rising and add up to { $ledger } in a year, but the accounts show { $accounts }. They look like running totals, which falsify the loss and any underinsurance. Give each month’s own amount.
    .name = Running totals in the ledger
warning-odd-row = The amount for { $period } is { $amount }, where about { $usual } would be usual. It goes straight into the calculation. Check it for a zero too many or too few, its sign, or a missing figure entered as 0.
    .name = One row is far from the others
warning-annual-turnover = { $one } is far from { $other }, so underinsurance is tested against a wrong sum. Check both for thousands or a lost zero, and that the annual turnover is for twelve months.
    .name = The annual turnover does not fit the accounts
warning-standard-turnover = The standard turnover is { $standard }, but at { $year } a year the days of the period ({ $days }) would bring about { $even }. The loss is out by as much. Check its size, the dates, and that it is for just these days.
    .name = The standard turnover does not fit the year
warning-actual-turnover = { $one } is not even a thousandth of { $other }. If it is in thousands, too much is paid. Enter it in whole units.
    .name = The turnover reached is tiny
warning-above-standard = { $one } is well above { $other }, so nothing is paid for it. Check that the two are not swapped, are for the same days and the right years, and are in the same units.
    .name = More was earned than without the loss
warning-trend = The trend makes { $one } out of { $other }, which is a great change or runs against the ledger’s last months. The loss moves with it. Check its sign, and enter growth of 3 % as 3, not as 103.
    .name = An unlikely trend
warning-split-rows = Much of the result is an estimate. In rows that are only partly interrupted, { $estimated } was assigned to the other days, which leaves { $left } as sold during the interruption, against a fall of { $shortfall }. If nothing was sold, set `shut` to true; otherwise give rows that begin and end with the interruption.
    .name = Split rows carry much of the result
warning-weekdays = The standard turnover differs between { $one } and { $other }, because the same dates fell on other weekdays a year earlier. If sales follow the week, set `baseline` to "same-weekdays".
    .name = Weekdays give another standard
warning-saved-turnover = The increased costs are said to have saved { $saved }, but only { $reached } was earned in the period. What they saved must be in that figure, or it is paid for twice. Correct `saved`, or the turnover or rent; a business that sold anything was not shut.
    .name = More was saved than was earned

## Uncovered costs

warning-missing-head = “{ head-name }” is in some rows but not in the one for { $period }, so nothing is paid for it there. Add it, with 0 if there was none.
    .name = A head is missing from a row
warning-losses-scale = “{ head-name }” comes to { $lost }, but by “{ $name }” the days of the stoppage ({ $days }) would bear about { $even }. The loss is out by as much. Check both for thousands or a zero too many, and that the rows are for the stoppage only.
    .name = The uncovered costs do not fit the year
warning-running-losses = The fixed costs rise in every row, from { $first } to { $last }. If they are running totals, the early months are paid several times. Give each row’s own amount.
    .name = Running totals in the costs
warning-profit-sign = The profit lost is { $lost }, but that of the whole year is { $annual }. With a wrong sign a trading loss is paid instead of deducted. Enter a loss with its minus in both places.
    .name = Profit has two signs

## Other amounts

warning-extras-not-stated = “{ $name }” ({ $amount }) is left out only because the claim does not say whether it is insured. Look at the policy: add "{ $extra }" to `insured_extras` if it is, and otherwise "none".
    .name = Not stated whether an extra is insured
warning-rent-scale = The rent due is { $due }, but by the insured value the days of the period ({ $days }) would bring about { $even }. The loss or the underinsurance is out by as much. Check both, and that the rent is for just these days.
    .name = The rent does not fit the insured value
warning-machine-figures = { $one } is out of proportion to { $other }. That changes the damage, and may turn a repair into a total loss. Check both for thousands, or a zero too many or too few.
    .name = A machine’s figures do not fit
warning-sum-insured = { $one } is out of proportion to { $other }, so underinsurance or the limit may take far too much, or too little. Check both for thousands or a lost zero, and that they are for the same part of the business.
    .name = The sum insured does not fit
warning-deduction-size = { $one } is unusually large beside { $other }, and it lowers what can be paid. Check both for a zero too many or too few.
    .name = A deduction is unusually large
warning-payment-size = { $one } is out of proportion to { $other }, and it changes what is paid or asked back. Check both for thousands, or a zero too many or too few.
    .name = A payment or a limit does not fit
warning-claimed = { $one } is far from { $other }. You or the customer has probably misread a figure, and the payment follows ours. Compare the two calculations.
    .name = The loss is far from what was claimed
warning-fraction = “{ $name }” is only { $percent }. If that is a fraction, its effect is a hundred times too small. Enter 20 % as 20, not as 0.2.
    .name = A percentage looks like a fraction
warning-year-slip = “{ $one }” is { $first }, but “{ $other }” is { $second }. A wrong year changes the period of cover, and with it the decision or the amount. Check the year of both.
    .name = A date may have the wrong year
warning-row-twice = Two rows of “{ $name }” are the same, with { $amount } each, and both are counted. If one was entered twice, remove it.
    .name = A row is given twice
