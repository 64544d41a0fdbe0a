### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Accounts
    .help = The financial year before the loss, for the business that the sum insured was set on.
key-accounts-turnover = Turnover of that year
key-accounts-profit = Profit (a loss with a minus)
key-variable_costs = Variable costs
key-standard_turnover = Standard turnover
    .help = The same days a year earlier, before trend.
key-actual_turnover = Turnover reached
    .help = Only to the end of the indemnity period, even if the interruption lasts longer.
key-turnover = Ledger of turnover
    .help = In place of the three totals: from a year before the loss to the end of the indemnity period.
key-trend_percent = Trend against a year earlier
key-turnover_elsewhere = Turnover away from the premises

## Steps

step-accounts-turnover = Turnover in the financial year before the loss
step-accounts-profit = Profit in the financial year before the loss
step-accounts-fixed_costs = Fixed costs in the financial year before the loss
step-accounts-variable_costs = Variable costs in the financial year before the loss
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

method-split = Your records give one figure, { $whole }, for a period ({ $period }) in which the business was interrupted for only some of the days. We took the other days to have run at standard turnover, as far as that figure reaches, which leaves { $amount } for the interrupted days ({ $cite }).
method-no-shortfall = The turnover that you reached, { $actual }, was not below the standard turnover of { $standard }, so no gross profit was lost ({ $cite }).
method-no-gross-profit = Your accounts show a gross profit of { $amount }, so the fall in turnover cost you no gross profit ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = The loss is the rate of gross profit times the fall in turnover.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Gross profit is the profit plus the fixed costs of the financial year before the loss.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Gross profit is the turnover less the variable costs of the financial year before the loss.
rule-turnover-shortfall-rate = The rate of gross profit is gross profit divided by turnover in the financial year before the loss, and is never rounded.
rule-turnover-shortfall-standard_turnover = Standard turnover is the turnover of the same days in the year before the loss, unless it is entered as a total.
rule-turnover-shortfall-trend = Standard turnover is raised or lowered by the trend that is entered, in percent.
rule-turnover-shortfall-actual_turnover = Actual turnover is what was earned in the indemnity period, on the premises and elsewhere.

## For the handler

fault-no-turnover = With a turnover of 0 there is no rate of gross profit.
    .hint = Give the turnover of the financial year before the loss.
fault-rate-above-one = Profit and fixed costs together are more than the turnover.
    .hint = Check that all three are for the same year and the same business.
fault-ledger-and-total = Turnover is given both as a ledger and as a total.
    .hint = Keep either `turnover` or the three totals.
fault-missing-total = This total is missing.
    .hint = Add `{ $key }`, or give a ledger in `turnover` in place of the totals.
fault-gap = The ledger has a gap; the calculation needs these days: { $period }.
    .hint = Add the missing rows, with 0 for days without turnover.
fault-split-swamps = The rows around the interruption hold more uninterrupted days ({ $days }) than it has days ({ $length }), so an estimate would swamp the loss.
    .hint = Give exact rows with `from` and `to`, so that the interrupted days ({ $stoppage }) stand apart.
warning-shared-ledger = This item has the same ledger as “{ $other }”. Check that one loss is not paid twice.
