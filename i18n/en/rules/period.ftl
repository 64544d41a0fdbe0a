### The indemnity period.

## Keys

key-loss_date = Day of the damage
key-interruption_end = Last day of the interruption
    .help = The stoppage itself, not the day that sales recovered.
key-closed = Day the business closed
key-insolvent = Day of the bankruptcy decision
key-indemnity_months = Indemnity period (months)
key-days_used = Days already used this year
key-item-indemnity_months = The item’s own period (months)

## Steps

step-loss_date = Day of the damage
step-first_day = First day of the count
step-interruption_end = Last day of the interruption
step-closed = Day the business closed
step-insolvent = Day of the decision on bankruptcy
step-agreed_end = End of the agreed period
step-shortened_end = End of the agreed period, less the days used
step-period_end = Last day of cover
step-days_left = Days of the cover period not used

## In the letter

# Each of these may also use $days, the length of the period.
period-whole = The whole of that time, from { $from } to { $to }, lies within the indemnity period ({ $cite }).
period-closed = Cover is given from { $from } to { $to }, when the business closed; later days are not covered ({ $cite }).
period-insolvent = Cover is given from { $from } to { $to }, the day of the decision on bankruptcy; later days are not covered ({ $cite }).
period-months = Cover is given from { $from } to { $to }, when the { $source ->
        [wording] period that the wording sets, { $months ->
            [one] { $months } month
           *[other] { $months } months
        },
       *[agreed] agreed period of { $months ->
            [one] { $months } month
           *[other] { $months } months
        }
    } ran out; later days are not covered ({ $cite }).
period-days-used = Cover is given from { $from } to { $to }, because earlier stoppages in this insurance year had used { $used ->
        [one] { $used } day
       *[other] { $used } days
    } of the { $months }-month cover period; later days are not covered ({ $cite }).
heading-cover-left = What is left of your cover
left-days = This stoppage leaves { $days ->
        [one] { $days } day
       *[other] { $days } days
    } of the cover period for its insurance year. You can restore the whole period by paying a further premium ({ $cite }).
left-no-days = This stoppage has used up the cover period, and with that the insurance has ended. You can buy cover for a like period again by paying a further premium ({ $cite }).

## How the rule applies its clause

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

## For the handler

warning-totals-outlast = The interruption outlasts the indemnity period. Check that the totals run only to { $to }.
warning-settled-early = The letter is dated before the indemnity period ends on { $to }, so some figures are estimates. Check `settled`.
key-item-interruption_end = The item’s own last day
    .help = Only if it was back in use before the others. Its totals then run to this day.
key-stoppage_start = First day of the stoppage
    .help = Only if production first stood on a later day than the damage.
step-stoppage_start = First day of the stoppage
period-item = Cover is given from { $from } to { $to }, when the interruption of this item ended ({ $cite }).
rule-period-stoppage_start = If production first stood on a later day than the damage, the stoppage counts from that day.
