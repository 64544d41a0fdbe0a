### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Operating profit
key-fixed_costs = Fixed costs
key-depreciation = Depreciation
key-other_costs = Other costs
key-losses = What the stoppage left uncovered
    .help = A row without dates is for the whole stoppage.

## Steps

head-name = { $head ->
       *[fixed_costs] Fixed costs
        [profit] Operating profit
        [depreciation] Depreciation
        [other_costs] Other costs
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, share for { $period }
step-head_total = { head-name } in all
step-stoppage_loss = Loss from the stoppage
step-whole_stoppage = Insured amounts of the whole stoppage

## In the letter

reduction-head = { $head ->
        [profit] We do not pay { $amount } of lost operating profit, because your policy does not insure it ({ $cite }).
        [depreciation] We do not pay { $amount } of depreciation, because your policy does not insure it ({ $cite }).
        [fixed_costs] We do not pay { $amount } of fixed costs, because your policy does not insure them ({ $cite }).
       *[other_costs] We do not pay { $amount } of other costs, because your policy does not insure them ({ $cite }).
    }
reduction-after-period = We do not pay { $amount } for the days after { $to }, when the cover period ended ({ $cite }).

## How the rule applies its clause

rule-uncovered-costs = The loss is the insured costs and profit that the interruption left uncovered, as far as they fall in the indemnity period.
rule-uncovered-costs-always = The head “{ head-name }” always counts towards the loss.
rule-uncovered-costs-extras = The head “{ head-name }” counts towards the loss only if the policy insures it.

## For the handler

fault-row-without-amount = This row has no amount.
    .hint = Add one, such as `fixed_costs`, or remove the row.
fault-outside-stoppage = This row ({ $period }) lies outside the stoppage ({ $stoppage }).
    .hint = Remove it, or correct its dates or `interruption_end`.
warning-days-without-row = No row of `losses` holds an insured amount for these days: { $period }. They count as without loss.
warning-rows-share-days = A row without dates and another row both give “{ head-name }” for the same days. Both were counted; check that they are different costs.
