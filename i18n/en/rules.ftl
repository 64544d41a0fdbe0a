### How the calculator applies a clause, and the topics by which wordings are compared. Model-written.
### An id is `rule-`, the block and key in rules.toml, and any option that changes what the rule does.

-by-statute = { " " }(under the statute that this clause lets in)
-by-schedule = { " " }(under the policy, which this clause lets in)

## Perils

rule-perils = The claim is declined unless its peril is an insured one.
rule-perils-group = These perils are insured if the policy names them or their group.
rule-perils-group-by_default = These perils are insured without being named, unless the policy agrees a narrower cover.
rule-perils-group-narrows_cover = If the policy agrees this narrower cover, these are the only basic perils insured.
rule-perils-group-unnamed = A claim for one of these perils is declined if the policy names neither it nor its group.
rule-perils-group-defined = These perils make up the group: a policy that names the group insures each of them.
rule-perils-excluded = A claim for a peril excluded here is declined, even if the policy names the peril.
rule-perils-excluded-unless_named = A claim for a peril excluded here is declined, unless the policy names the peril.

## Tests of cover

rule-test-policy_period = The claim is declined if the loss date lies outside the policy period{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Cover begins the day after the policy’s start or the payment of the first premium, whichever is later, and an earlier loss is declined{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = A loss after the policy’s last day is declined; a policy that states no end runs on.
rule-test-damage_covered = A claim for interruption is declined unless the property damage behind it is covered.
rule-test-cover_used_up = The claim is declined if earlier interruptions have used up the whole indemnity period.
rule-test-minimum_stoppage = An interruption of { $days ->
        [one] { $days } day
       *[other] { $days } days
    } or less is not covered; a longer one counts from its first day.
rule-test-notice = If the loss was reported more than { $days ->
        [one] { $days } day
       *[other] { $days } days
    } after it occurred, the handler is warned; no amount changes.

## The indemnity period

rule-period-starts = The indemnity period begins on the day of the damage, which is its first day.
rule-period-interruption_end = Cover ends on the last day of the interruption at the latest.
rule-period-closed = If the business is closed, cover ends on that day at the latest.
rule-period-insolvent = If bankruptcy is ruled on, cover ends on that day at the latest.
rule-period-months = Cover ends at the latest when the agreed months, counted from the day of the damage, run out.
rule-period-default_months = If the policy states no indemnity period, it is { $months ->
        [one] { $months } month
       *[other] { $months } months
    }.
rule-period-most_months = An indemnity period of more than { $months ->
        [one] { $months } month
       *[other] { $months } months
    } is refused as an error in the input.
rule-period-months_by_item = An item’s own indemnity period takes the place of the policy’s.
rule-period-days_used = The days that earlier interruptions used come off the end of the indemnity period.

## An item’s sum and limit

rule-cover-sum_insured = The item’s sum insured is taken from the policy.
rule-cover-limit = An item pays at most its sum insured.
rule-cover-limit-reduced_by_payments = What was already paid for an item in this insurance period lowers the most that it can pay.
rule-cover-limit-unchanged_by_payments = Earlier payments do not lower the sum insured.

## Measuring the loss

rule-turnover-shortfall = The loss is the rate of gross profit times the fall in turnover.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Gross profit is the profit plus the fixed costs of the financial year before the loss.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Gross profit is the turnover less the variable costs of the financial year before the loss.
rule-turnover-shortfall-rate = The rate of gross profit is gross profit divided by turnover in the financial year before the loss, and is never rounded.
rule-turnover-shortfall-standard_turnover = Standard turnover is the turnover of the same days in the year before the loss, unless it is entered as a total.
rule-turnover-shortfall-trend = Standard turnover is raised or lowered by the trend that is entered, in percent.
rule-turnover-shortfall-actual_turnover = Actual turnover is what was earned in the indemnity period, on the premises and elsewhere.
rule-rent-shortfall = The loss is the rent that would have been earned less the rent that was.
rule-rent-shortfall-rent = Both the expected and the actual rent are entered as this clause defines rent.
rule-costs = The loss is the sum of the costs that are allowed.
rule-costs-approval-agreed = A cost that the insurer agreed to is allowed.
rule-costs-approval-urgent = An urgent cost is allowed without the insurer’s consent.
rule-costs-within_period = A cost dated outside the indemnity period is not allowed.
rule-machine-damage = The loss is total if the machine is destroyed or the repair would cost its actual value or more.
rule-machine-damage-total_loss = A total loss is the actual value plus dismantling and the insured extra costs, less salvage.
rule-machine-damage-partial_loss = A partial loss is the repair plus dismantling, provisional repairs and the insured extra costs, less wear and salvage.
rule-machine-damage-improvements = Changes, improvements and maintenance come off the cost of the repair before it is compared with the actual value.
rule-machine-damage-express_costs = Overtime, night work and express freight count only if the policy insures them.
rule-machine-damage-provisional_repairs = Provisional repairs are added to a partial loss, but not to a total one.
rule-machine-damage-wear = Wear of the replaced parts comes off a partial loss, if it is entered.
rule-machine-damage-salvage = The value of usable remains comes off a partial loss.
rule-uncovered-costs = The loss is the insured costs and profit that the interruption left uncovered, as far as they fall in the indemnity period.
rule-uncovered-costs-always = The head “{ head-name }” always counts towards the loss.
rule-uncovered-costs-extras = The head “{ head-name }” counts towards the loss only if the policy insures it.

## Adjustments

rule-value-cap = If the machine is not repaired, a partial loss is held to its actual value.
rule-waiting-days = If a time deductible is agreed, the loss of those first days of the indemnity period comes off{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = The loss of the first days of the indemnity period comes off. Their number is { $days }, unless the policy agrees another.
rule-increased-costs = Each increased cost of working is added, up to the loss that it averted.
rule-savings = Savings and other benefits of the interruption come off the loss.

## Underinsurance and other reductions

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
rule-importance = If the machine’s relative importance in the policy is below the actual one, the amount falls in the same ratio.
rule-security = If more was stolen than the limit for the security in place, the amount falls in the ratio of that limit to the stolen value, unless theft is insured on first loss.
rule-second-year = Each month of the next insurance year pays at most the liability of the last month before it, which is a twelfth of the sum insured unless it is entered.

## Sections

rule-section-deductible-then-limit = The items are added up, the deductible comes off, and the rest is held to the limits.
rule-section-limit-then-deductible = The items are added up and held to the limits, and then the deductible comes off.
rule-section-limit = The items together pay at most the policy’s overall limit, less what has been used of it.
rule-section-deductible = One deductible comes off: the highest among the items that have a loss{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = One deductible comes off: the highest of the items’, each first held to its item’s amount{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = The insured bears { $percent } of the indemnity, unless another share or a deductible for an item is agreed{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.

## Payment

rule-payment = The indemnity is the total for all items, after deductibles and limits.
rule-payment-breach = For a breach of duty, the percentage that the handler enters comes off after the deductible and the limits{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = The costs of averting or reducing the loss that the handler allows are added in full, outside underinsurance, the deductible and the limits{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Advances already paid come off the payment{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Each advance comes off the payment, raised by the growth in retail prices since it was paid but never lowered{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Unpaid premium is set off, as far as anything is payable.
rule-payment-due = The last day for payment is { $days ->
        [one] { $days } day
       *[other] { $days } days
    } after the investigation ends{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = The letter cites this clause where it says who hears objections.

## Topics

topic-subject = What is insured
topic-perils = Perils
topic-exclusions = Main exclusions
topic-indemnity-period = Indemnity period
topic-loss = How the loss is measured
topic-underinsurance = Underinsurance
topic-deductible = Deductible
topic-limit = Limit
topic-mitigation = Costs of reducing the loss
topic-advances = Advances
topic-duties = Duties after a loss
topic-disputes = Disputes
