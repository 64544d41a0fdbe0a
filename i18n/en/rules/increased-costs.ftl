### Increased costs of working.

## Keys

key-increased_costs = Increased costs of working
key-saved = Turnover or rent saved
    .help = What would have been lost as well without this cost.

## Steps

step-increased_cost = { $text }: cost spent
step-saved_turnover = { $text }: turnover saved
step-saved_rent = { $text }: rent saved
step-saved_gross_profit = { $text }: gross profit saved
step-increased_cost_allowed = { $text }: cost accepted
step-averted_loss_paid = { $text }: paid at the gross profit saved
step-increased_costs = Increased costs of working accepted

## In the letter

reduction-increased-cost = Of the cost “{ $text }”, { $before }, we accept only { $after }, which is the loss that it averted; we do not pay the remaining { $amount } ({ $cite }).

## How the rule applies its clause

rule-increased-costs = Each increased cost of working is added, up to the loss that it averted.
