### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Accounts
    .help = The last whole financial year before the loss, not the year of the loss, for the business that the sum insured was set on. A new business gives its months so far.
    .dated = Accounts for { $before }, or for the last financial year that ended before the loss
key-accounts-turnover = Turnover in the year before the loss
    .dated = Turnover in { $before }
key-accounts-profit = Profit (a loss with a minus)
    .dated = Profit in { $before } (a loss with a minus)
key-variable_costs = Variable costs
    .dated = Variable costs in { $before }
key-accounts_months = Months that the accounts are for
    .help = Only if they are not for twelve: the wording takes the rate from a period as long as the indemnity period. It changes no figure.
key-standard_turnover = Standard turnover
    .help = That of the same days a year earlier, before trend, and only to the end of the indemnity period. It is not the whole year’s.
    .dated = Standard turnover: the same days, from { $before }
key-actual_turnover = Turnover reached
    .help = Only to the end of the indemnity period, even if the interruption lasts longer.
    .dated = Turnover reached since the loss in { $year }
key-turnover = Ledger of turnover
    .help = In place of the three totals: from a year before the loss to the end of the indemnity period.
    .dated = Ledger of turnover, from { $before } on
key-trend_percent = Trend against a year earlier
    .help = In per cent: 3 for growth of 3 %, −3 for a fall.
    .dated = Trend of { $year } against { $before }
key-turnover_elsewhere = Turnover away from the premises
    .help = In the indemnity period, and only if it is not already in the turnover reached.

## Steps

step-accounts-turnover = Turnover in the financial year before the loss
step-accounts-profit = Profit in the financial year before the loss
step-accounts-fixed_costs = Fixed costs in the financial year before the loss
step-accounts-variable_costs = Variable costs in the financial year before the loss
step-accounts_of_months = { $head ->
        [profit] Profit
        [fixed_costs] Fixed costs
        [variable_costs] Variable costs
       *[turnover] Turnover
    } in an earlier period of { $months ->
        [one] { $months } month
       *[other] { $months } months
    }
step-gross_profit = Gross profit
step-trend_percent = Trend of the business
step-standard_before_trend = Turnover of the same days a year earlier
step-standard_turnover = Standard turnover
step-turnover_on_premises = Turnover on the premises
step-turnover_elsewhere = Turnover away from the premises
step-actual_turnover = Turnover reached
step-shortfall = Fall in turnover
step-gross_profit_loss = Loss of gross profit
step-ledger_row = Turnover, { $period }
step-ledger_share = Share for { $period }
step-standard_before_trend_for = Standard turnover before trend, { $period }
step-standard_for = Standard turnover, { $period }
step-actual_for = Turnover reached, { $period }
step-shortfall_for = Fall in turnover, { $period }
step-split_room = Turnover still to be assigned, { $period }
step-split_held = Standard turnover as far as the records reach, { $period }
step-split_uninterrupted = Assigned to the days outside the interruption, { $period }
step-split_interrupted = Left for the interrupted days, { $period }

## In the letter

method-split = Your records give one figure, { $whole }, for a period ({ $period }) in which the business was interrupted for only some of the days. The wording does not say how to divide it. We took the other days to have run at standard turnover, as far as that figure reaches, which leaves { $amount } for the interrupted days ({ $cite }).
method-no-shortfall = The turnover that you reached, { $actual }, was not below the standard turnover of { $standard }, so no gross profit was lost ({ $cite }).
method-no-gross-profit = Your accounts show a gross profit of { $amount }, so the fall in turnover cost you no gross profit ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = The loss is the rate of gross profit times the fall in turnover.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Gross profit is the profit plus the fixed costs of the financial year before the loss.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Gross profit is the turnover less the variable costs of the financial year before the loss.
rule-turnover-shortfall-rate = The rate of gross profit is gross profit divided by turnover in the financial year before the loss, and is never rounded.
rule-turnover-shortfall-rate_period = The accounts may instead be those of an earlier period as long as the indemnity period.
rule-turnover-shortfall-standard_turnover = Standard turnover is the turnover of the same days in the year before the loss, unless it is entered as a total.
rule-turnover-shortfall-trend = Standard turnover is raised or lowered by the trend that is entered, in percent.
rule-turnover-shortfall-actual_turnover = Actual turnover is what was earned in the indemnity period, on the premises and elsewhere.

## For the handler

fault-no-turnover = With a turnover of 0 there is no rate of gross profit.
    .hint = Give the accounts of the financial year before the loss or, for a new business, those of its months so far.
fault-rate-above-one = Profit and costs together are more than the turnover.
    .hint = Check that all are for the same year and the same business, in the same units, and that a loss has its minus.
fault-ledger-and-total = Turnover is given both as a ledger and as a total.
    .hint = Keep either `turnover` or the three totals.
fault-missing-total = This total is missing.
    .hint = Add `{ $key }`, or give a ledger in `turnover` in place of the totals.
fault-gap = The ledger has a gap; the calculation needs these days: { $period }.
    .hint = Add their rows from the books, and 0 only where nothing was sold. If the business was not yet open then, add 0 and also give your forecast in `expected`. If it was wholly closed by the damage, `shut` needs no rows for those days.
fault-split-swamps = The rows around the interruption hold more uninterrupted days ({ $days }) than it has days ({ $length }), so an estimate would swamp the loss.
    .hint = Ask for the real turnover of the interrupted days ({ $stoppage }), and give it as rows of their own; do not share a month out by days. If nothing was sold on them, set `shut` to true.
warning-shared-ledger = This item has the same ledger as “{ $other }”, so one loss may be paid twice. Give each item its own part of the turnover.
    .name = One ledger in two items

## The standard turnover under the adjuster’s control

key-trend_months = Trend from the last months
    .help = In place of a percentage: how many whole months before the loss to compare with the same months a year earlier. The ledger must hold both.
key-baseline = Days to compare with
    .help = Choose the same weekdays where sales follow the week and the ledger is daily.
choice-same-dates = the same dates
choice-same-weekdays = the same weekdays
key-expected = Forecast of turnover
    .help = In place of last year’s: what would have been reached without the damage, as for a new business. It needs the ledger too.
key-standard_note = Grounds for the standard turnover
    .help = The letter quotes them.
key-shut = Wholly shut
    .help = Only if nothing at all was sold on the interrupted days.
step-trend_turnover = Turnover for the trend, { $period }
step-expected_row = Expected turnover, { $period }
step-expected_share = Expected turnover, share for { $period }
step-shut_before = Sold before the interruption, { $period }
# $days is `dates` or `weekdays`.
method-year-earlier = The standard turnover, { $amount }, is your turnover on the same { $days ->
        [weekdays] days of the week
       *[dates] dates
    } { $base ->
        [last-year] in the last year before the loss
       *[year-earlier] a year earlier
    } ({ $cite }).
method-year-earlier-percent = The standard turnover, { $amount }, is your turnover on the same { $days ->
        [weekdays] days of the week
       *[dates] dates
    } { $base ->
        [last-year] in the last year before the loss
       *[year-earlier] a year earlier
    }, adjusted by a trend of { $percent } ({ $cite }).
method-year-earlier-months = The standard turnover, { $amount }, is your turnover on the same { $days ->
        [weekdays] days of the week
       *[dates] dates
    } { $base ->
        [last-year] in the last year before the loss
       *[year-earlier] a year earlier
    }, adjusted by the year-on-year change in { $months ->
        [one] the last whole month
       *[other] the last { $months } whole months
    } before the interruption ({ $cite }).
method-later-years = So the days after the first twelve months are compared with two or more years earlier, and never with days that were themselves interrupted.
method-weekdays = Comparing days of the week, 52 weeks apart, in place of dates is our method.
method-expected = The standard turnover, { $amount }, is our estimate of what you would have reached without the damage ({ $cite }).
method-grounds = Our grounds: “{ $text }”.
method-shut = Your business was wholly shut, so we count no sales on your premises for the interrupted days; the turnover reached is { $amount } ({ $cite }).
fault-needs-ledger = This works on a ledger, and the item has none.
    .hint = Give `turnover` in place of the totals. With totals, work the standard turnover out yourself and enter it.
fault-two-standards = This does not go with `{ $other }`: each sets the standard turnover in its own way.
    .hint = Keep the one that you mean. A forecast should already hold any trend.
fault-forecast-gap = The forecast has a gap; the calculation needs the standard turnover of these days: { $period }.
    .hint = Add what would have been reached on them. A row of the ledger that is only partly interrupted needs a forecast for all its days.
fault-no-trend = The turnover for the trend ({ $period }) is { $amount }, so there is no ratio to take.
    .hint = Choose other months, enter `trend_percent`, or give your forecast in `expected`.
fault-sold-while-shut = The business is marked as wholly shut, but this row ({ $period }) has { $amount }.
    .hint = If that was sold, remove `shut`. Otherwise check the row, and the dates of the interruption.
fault-gaps = The rows have { $count } gaps that the calculation needs: { $first }, { $second } and so on, up to { $last }.
    .hint = If the file lists only the days with sales, read it with `entries = true`, and the others count as 0. Otherwise add the missing rows.
