### A stoppage that runs into the next insurance year.

## Keys

key-last_month_liability = Liability of the year’s last month
    .help = Only if the policy fixes one. Each month of the next insurance year is then held to it.

## Steps

step-last_month_liability = Most that is paid for a month of the next insurance year
step-all_shortfalls = Fall in turnover of all these periods
step-second_year_loss = Loss, { $period }
step-second_year_amount = Part of the amount so far, { $period }
step-second_year_excess = Above the monthly maximum, { $period }
step-after_second_year = Amount after the monthly maximum

## In the letter

reduction-second-year = From { $from } the stoppage ran into the next insurance year, in which we pay at most { $cap } a month; this takes off { $amount } ({ $cite }).

## How the rule applies its clause

rule-second-year = Each month of the next insurance year pays at most the liability of the last month before it, which is a twelfth of the sum insured unless it is entered.
rule-second-year-only_if_stated = If the liability of the year’s last month is entered, each month of the next insurance year pays at most that.
warning-second-year-by-days = The monthly maximum of the next insurance year lowers { $before } to { $after }, with the loss shared among the months by their days. If the business has seasons, that is wrong: give a ledger in `turnover` in place of the totals.
    .name = The next year’s months are estimated by days
