### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Operating profit
    .help = A loss is entered with a minus, even if profit is not insured.
key-fixed_costs = Fixed costs
key-depreciation = Depreciation
    .help = Without that of the damaged assets, and only if it is not among the fixed costs.
key-other_costs = Other costs
key-losses = What the stoppage left uncovered
    .help = Only the part that the remaining sales did not cover. A row without dates is for the whole stoppage. In its place you may give the accounts and the turnover.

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
    .hint = Check the year and the dates of both. Remove the row only if the business was really running then.
warning-days-without-row = No row of `losses` holds an insured amount for these days: { $period }. Nothing is paid for them. Add their row, or correct the dates of the stoppage.
    .name = Days without a row
warning-rows-share-days = A row without dates and another row both give “{ head-name }” for the same days, and both are paid. If one is the total of the others, remove it.
    .name = Two rows for the same days

## A trading loss, and the loss from the books

step-negative_profit = Trading loss
step-no_profit = Neither profit nor loss
step-head_of_accounts = { head-name } in the financial year before the loss
step-insured_heads = Insured costs and profit of that year
method-negative-profit = Even without the stoppage your operating result would have been negative, { $amount }. That part of the costs would not have been covered anyway, so we count it against them ({ $cite }).
method-negative-profit-of-year = In the financial year before the loss your operating result was negative, { $amount }. That part of the costs was not earned, so we take it off that year’s insured amounts ({ $cite }).
method-from-books = We took the uncovered amount, { $amount }, to be the same share of the fall in turnover as the insured amounts were of your turnover in the year before ({ $cite }).
method-head-left-out = { $head ->
        [profit] Operating profit is not among those amounts, because your policy does not insure it ({ $cite }).
        [depreciation] Depreciation is not among those amounts, because your policy does not insure it ({ $cite }).
        [fixed_costs] Fixed costs are not among those amounts, because your policy does not insure them ({ $cite }).
       *[other_costs] Other costs are not among those amounts, because your policy does not insure them ({ $cite }).
    }
warning-profit-in-costs = Profit is not insured, yet the loss from the books, { $loss }, is well above the { $even } that the insured costs come to in { $days ->
        [one] { $days } day
       *[other] { $days } days
    }. In a high season the rest is profit. Enter the costs that really arose in `losses`.
    .name = The loss from the books holds profit
rule-uncovered-costs-negative_profit = A trading loss comes off the uncovered costs, whether or not profit is insured.
rule-uncovered-costs-from_books = The loss may be taken from the books: the fall against last year’s turnover, times the insured heads’ share of turnover in the accounts.
rule-uncovered-costs-from_books-trend = The standard turnover follows the trend or the forecast that the adjuster gives.
rule-uncovered-costs-from_books-actual_turnover = For a loss from the books, the turnover reached in the period comes off the standard.
fault-losses-or-books = This is required, and missing.
    .hint = Add `losses`; or, to take the loss from the books, `accounts` and a ledger in `turnover`.
fault-losses-and-books = The loss is given as rows in `losses`, and this belongs to a loss from the books.
    .hint = Keep one of the two ways.
