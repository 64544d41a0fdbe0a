### The time deductible.

## Keys

key-waiting_days = Time deductible (days)

## Steps

# $agreed is the policy's number, and $days that of the calendar days which it takes.
waiting-length = { $counted ->
        [working] { $agreed ->
            [one] { $agreed } working day
           *[other] { $agreed } working days
        }, over { $days ->
            [one] { $days } calendar day
           *[other] { $days } calendar days
        }
        [from-next-day] the day of the damage and { $agreed ->
            [one] { $agreed } day
           *[other] { $agreed } days
        }
       *[calendar] { $days ->
            [one] { $days } day
           *[other] { $days } days
        }
    }
step-time_deductible = Time deductible ({ waiting-length })
step-time_deductible_whole = Time deductible ({ waiting-length }), which takes the whole period
step-time_deductible_held = Time deductible held to the loss

## In the letter

reduction-waiting = The agreed time deductible is { $days ->
        [one] { $days } day
       *[other] { $days } days
    }; you bear the loss of that time, { $amount }, yourself ({ $cite }).

## How the rule applies its clause

rule-waiting-days = If a time deductible is agreed, the loss of those first days of the indemnity period comes off{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = The loss of the first days of the indemnity period comes off. Their number is { $days }, unless the policy agrees another.
key-waiting_unit = Days that it counts
    .help = Working days are Monday to Friday, without public holidays.
choice-calendar = calendar days
choice-working = working days
reduction-waiting-working = The agreed time deductible is { $days ->
        [one] { $days } working day
       *[other] { $days } working days
    }, which ended on { $to }; you bear the loss of that time, { $amount }, yourself ({ $cite }).
reduction-waiting-from-next-day = The agreed time deductible is counted from the day after the damage, and ended on { $to }; you bear the loss from the damage to that day, { $amount }, yourself ({ $cite }).
warning-no-waiting-days = The time deductible is said to count working days, but their number is missing, so nothing is deducted. Add `waiting_days`.
    .name = Working days without their number
