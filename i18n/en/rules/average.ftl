### Underinsurance, for its three blocks.

## Keys

key-first_loss = First-loss basis
    .help = Only if the policy says so: the reduction is then not made.
key-annual_turnover = Annual turnover
    .help = That of twelve months without the interruption. Underinsurance is tested on it.
key-insured_value = Insured value
    .help = The rent of a whole agreed indemnity period.
key-new_value = New value
    .help = What a like machine costs new.
key-basis = Basis of the sum insured
    .help = Whether it is a fixed amount or follows the actual figures.
key-annual = The whole year’s figures
    .help = Only with a fixed sum insured: those of a whole year without the stoppage.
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
step-years_gross_profit = Gross profit on the annual turnover
step-average_passed = No underinsurance: the amount stands
step-after_average = Amount after underinsurance

## In the letter

reduction-average = { $of ->
        [left] What is left of the sum insured
       *[whole] The sum insured
    }, { $sum }, is below the { $required } that full cover would have needed. This is underinsurance, so we reduced the amount { $ratio ->
        [year] in the ratio of that first sum to the gross profit on a year’s turnover, { $whole }
       *[required] in the ratio of these two sums
    }, by { $amount } ({ $cite }).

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
    .hint = Add `annual`. Change `basis` only if the policy sets the sum on the actual figures: there is then no test.
warning-under-half = Underinsurance leaves less than half of the loss. If the sum insured was set on this machine’s share only, give the accounts and turnover of that share.
warning-annual-unused = `annual` was not used: with `basis = "actual"` there is no test for underinsurance.
warning-average-short-period = The sum insured is short of the { $required } needed for an indemnity period of { $months ->
        [one] { $months } month
       *[other] { $months } months
    }, but under `annual-turnover` the ratio is that to a whole year. So { $before } falls to { $after }. Check that the insurer means this reading for a period of under a year.
    .name = Average on a year, for a shorter period
warning-annual-head-missing = “{ head-name }” is insured but is not among the whole year’s figures, so underinsurance comes out too small. Add it to `annual`.
    .name = A head is missing from the year

## A tolerance

key-average_tolerance_percent = Tolerance for underinsurance
    .help = Only if the policy has one: by how many per cent the sum insured may fall short.
step-tolerance_percent = Agreed tolerance for underinsurance
step-tolerance = Tolerance on the sum needed
step-sum_with_tolerance = Sum insured with the tolerance
method-within-tolerance = The sum insured, { $sum }, is below the { $required } that full cover would have needed. With the agreed tolerance, { $percent } of that second sum, it counts as { $amount }, so we made no reduction for underinsurance ({ $cite }).
method-beyond-tolerance = Even with the agreed tolerance of { $percent }, the sum insured of { $sum } counts as only { $amount } of the { $required } needed, so underinsurance applies in full ({ $cite }).
rule-average-on-turnover-tolerance = If the policy agrees a tolerance, underinsurance within it is not applied; beyond it, it applies in full.
rule-average-on-value-tolerance = { rule-average-on-turnover-tolerance }
rule-average-on-annual-costs-tolerance = { rule-average-on-turnover-tolerance }
