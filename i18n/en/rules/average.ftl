### Underinsurance, for its three blocks.

## Keys

key-first_loss = First-loss basis
    .help = Only if the policy says so: the reduction is then not made.
key-annual_turnover = Annual turnover
key-insured_value = Insured value
    .help = The rent of a whole agreed indemnity period.
key-new_value = New value
    .help = What a like machine costs new.
key-basis = Basis of the sum insured
    .help = Whether it is a fixed amount or follows the actual figures.
key-annual = The whole year’s figures
    .help = Only with a fixed sum insured.
choice-actual = actual figures
choice-fixed = fixed amount

## Steps

step-annual_turnover = Annual turnover
step-annual_turnover_for = Annual turnover, { $period }
step-scaled_turnover = Annual turnover adjusted to { $months ->
        [one] { $months } month
       *[other] { $months } months
    }
step-insured_value = Insured value
step-new_value = New value of the machine
step-head_annual = { head-name } for the whole year
step-required_sum = Sum needed for full cover
step-average_passed = No underinsurance: the amount stands
step-after_average = Amount after underinsurance

## In the letter

reduction-average = The sum insured, { $sum }, is below the { $required } that full cover would have needed. This is underinsurance, so we reduced the amount in the same ratio, by { $amount } ({ $cite }).

## How the rule applies its clause

rule-average-on-turnover-both-ways = If the sum insured is below the rate of gross profit times annual turnover, scaled to the months of the indemnity period, the amount falls in the same ratio.
rule-average-on-turnover-upward = If the sum insured is below the rate of gross profit times annual turnover, scaled up for an indemnity period of over a year, the amount falls in the same ratio.
rule-average-on-turnover-never = If the sum insured is below the rate of gross profit times annual turnover, the amount falls in the same ratio.
rule-average-on-turnover-annual_turnover = The test for underinsurance uses the turnover of the twelve months before the loss.
rule-average-on-turnover-annual_turnover-year_ends_with_period = Annual turnover is the real turnover before the loss and the standard turnover from then on.
rule-average-on-turnover-year_ends_with_period = The twelve months of annual turnover end on the last day of cover.
rule-average-on-turnover-first_loss = An item insured on first loss is not tested for underinsurance.
rule-average-on-turnover-warn_under_half = If underinsurance leaves under half, the handler is warned that the sum may have been set for a part of the business only.
rule-average-on-value = If the sum insured is below the insured value, the amount falls in the same ratio.
rule-average-on-value-value = The sum insured is tested for underinsurance against the value that this clause names.
rule-average-on-value-value_defined = The value for the test of underinsurance is entered as this clause defines it.
rule-average-on-annual-costs = If a fixed sum insured is below a whole year’s insured costs and profit, the amount falls in the same ratio.
rule-average-on-annual-costs-actual_basis = A sum insured that is set on actual costs and profit is not tested for underinsurance.

## For the handler

fault-annual-needed = A fixed sum insured is tested against the whole year’s figures, and they are missing.
    .hint = Add `annual`, or set `basis = "actual"`.
warning-under-half = Underinsurance leaves less than half of the loss. If the sum insured was set on this machine’s share only, give the accounts and turnover of that share.
warning-annual-unused = `annual` was not used: with `basis = "actual"` there is no test for underinsurance.
warning-annual-head-missing = “{ head-name }” is insured but is not among the whole year’s figures, so it counts as 0 in the test for underinsurance.
